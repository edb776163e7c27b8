package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.ownership.UnprovedClaims;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.store.Transactions;
import dev.portero.application.feature.trust.LinkRequests;

/** Getting an account: by signing up, by invitation or from an administrator. */
public record RegistrationFeature(
        Register register,
        VerifyAddress verify,
        ResendVerification resend,
        Invite invite,
        AcceptInvitation acceptInvitation,
        CreateAccount create,
        FirstAdministrator firstAdministrator,
        VouchedAddresses vouched) {

    public static RegistrationFeature on(Core core, OwnershipFeature ownership, RecoveryFeature recovery) {

        Transactions transactions = core.transactions();
        Transactions evenlyPaced = core.ports().evenlyPaced();
        Accounts accounts = core.accounts();
        AccountChanges changes = core.changes();
        PasswordHasher hasher = core.hasher();
        UnprovedClaims claims = ownership.claims();
        VerificationLinks links = new VerificationLinks(claims, core.issuer(), core.redeemer());
        LinkRequests requests = ownership.trust().requests();
        RepeatedSignUps repeats = new RepeatedSignUps( changes, claims, links, requests, core.mailer());
        return new RegistrationFeature(
                new Register(evenlyPaced, accounts, changes, core.policy(), hasher, claims, repeats, links, requests),
                new VerifyAddress(
                        transactions,
                        changes,
                        links,
                        core.redeemer(),
                        recovery.setPassword(),
                        repeats,
                        ownership.trust()),
                new ResendVerification(evenlyPaced, accounts, claims, links),
                new Invite(transactions, accounts, changes, claims, core.issuer()),
                new AcceptInvitation(recovery.setPassword()),
                new CreateAccount(transactions, accounts, changes, claims, hasher),
                new FirstAdministrator(
                        transactions,
                        accounts,
                        changes,
                        claims,
                        hasher,
                        core.ports().sealer()),
                new VouchedAddresses(
                        accounts, changes, core.policy(), repeats, core.stores().lockouts()));
    }
}
