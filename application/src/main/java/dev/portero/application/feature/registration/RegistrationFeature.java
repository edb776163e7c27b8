package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.store.Transactions;

/** Getting an account: by signing up, by invitation or from an administrator. */
public record RegistrationFeature(
        Register register,
        VerifyAddress verify,
        ResendVerification resend,
        Invite invite,
        AcceptInvitation acceptInvitation,
        CreateAccount create,
        FirstAdministrator firstAdministrator,
        ProviderVerifiedAddresses vouched) {

    public static RegistrationFeature on(Core core, OwnershipFeature ownership, RecoveryFeature recovery) {

        Transactions transactions = core.transactions();
        Transactions evenlyPaced = core.ports().evenlyPaced();
        Accounts accounts = core.accounts();
        AccountChanges changes = core.changes();
        PasswordHasher hasher = core.hasher();
        PendingSignUps signUps = ownership.signUps();
        VerificationLinks links = new VerificationLinks(signUps, core.issuer(), core.redeemer());
        LinkRequests requests = ownership.trust().requests();
        RepeatedSignUps repeats = new RepeatedSignUps(changes, signUps, links, requests, core.mailer());
        return new RegistrationFeature(
                new Register(evenlyPaced, accounts, changes, core.policy(), hasher, signUps, repeats, links, requests),
                new VerifyAddress(
                        transactions,
                        changes,
                        links,
                        core.redeemer(),
                        recovery.setPassword(),
                        repeats,
                        ownership.trust()),
                new ResendVerification(evenlyPaced, accounts, signUps, links),
                new Invite(transactions, accounts, changes, signUps, core.issuer()),
                new AcceptInvitation(recovery.setPassword()),
                new CreateAccount(transactions, accounts, changes, signUps, hasher),
                new FirstAdministrator(
                        transactions,
                        accounts,
                        changes,
                        signUps,
                        hasher,
                        core.ports().sealer()),
                new ProviderVerifiedAddresses(
                        accounts, changes, core.policy(), repeats, core.stores().lockouts()));
    }
}
