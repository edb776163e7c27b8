package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.account.Clash;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Policy;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.password.PasswordHash;
import dev.portero.domain.session.Client;
import dev.portero.domain.signup.Contest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone asks for an account of their own. */
public final class Register {
    public sealed interface Result permits Created, Taken, Closed, OutsideDomains {}

    public record OutsideDomains() implements Result, ProviderVerifiedAddresses.Result {}

    public record Closed() implements Result, ProviderVerifiedAddresses.Result {}

    /** How an API vets new accounts, on top of the deployment's policy. */
    public enum Vetting {
        /** A mailed link verifies the address. */
        MAILED_LINK,
        /** An administrator approves; every sign-in takes a mailed code, and the first one verifies the address. */
        APPROVAL_AND_CODE
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final Policy policy;
    private final PasswordHasher hasher;
    private final PendingSignUps signUps;
    private final RepeatedSignUps repeats;
    private final VerificationLinks links;
    private final LinkRequests requests;

    Register(
            Transactions transactions,
            Accounts accounts,
            AccountChanges changes,
            Policy policy,
            PasswordHasher hasher,
            PendingSignUps signUps,
            RepeatedSignUps repeats,
            VerificationLinks links,
            LinkRequests requests) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.policy = policy;
        this.hasher = hasher;
        this.signUps = signUps;
        this.repeats = repeats;
        this.links = links;
        this.requests = requests;
    }

    public Result register(
            Applicant applicant, NewPassword password, Vetting vetting, Disclosure disclosure, Client client) {
        return register(applicant, password, null, vetting, disclosure, client);
    }

    /**
     * Where accounts are concealed, a taken address is answered with an account that was never stored.
     *
     * @param challenge its verifier later shows that the reader of the link made this sign-up
     */
    public Result register(
            Applicant applicant,
            NewPassword password,
            @Nullable CodeChallenge challenge,
            Vetting vetting,
            Disclosure disclosure,
            Client client) {
        if (!policy.registrationOpen()) {
            return new Closed();
        }
        if (!policy.domains().admits(applicant.contact().email())) {
            return new OutsideDomains();
        }
        // One hash either way, so that the time does not show which it was.
        Optional<PasswordHash> claimed =
                accounts.find(applicant.contact().email()).flatMap(Contest::unprovedPassword);
        boolean samePassword = claimed.filter(hash -> hasher.matches(password.password(), hash))
                .isPresent();
        PasswordHash hash = claimed.orElseGet(() -> hasher.hash(password.password()));
        Optional<Result> result = transactions.call(() -> {
            Optional<Account> holder = accounts.lock(applicant.contact().email());
            if (!holder.flatMap(Contest::unprovedPassword).equals(claimed)) {
                return Optional.empty();
            }
            Account account = draft(applicant, hash, vetting);
            Optional<Clash> clash = changes.writer().add(account);
            if (clash.isEmpty()) {
                requests.note(account.id(), LinkRequests.Kind.SIGN_UP, client, challenge);
                return Optional.of(welcome(account, vetting, client));
            }
            if (holder.isPresent()) {
                repeats.settle(
                        holder.get(),
                        new RepeatedSignUps.Repeat(account, samePassword, challenge, vetting, disclosure),
                        client);
            } else if (accounts.find(account.email()).isPresent()) {
                return Optional.empty();
            }
            boolean hidden = clash.get() == Clash.ADDRESS && disclosure == Disclosure.CONCEAL;
            return Optional.of(hidden ? new Created(account) : new Taken(clash.get()));
        });
        // Another sign-up came between, and this password has not been compared with that one's.
        return result.orElseGet(() -> register(applicant, password, challenge, vetting, disclosure, client));
    }

    private Account draft(Applicant applicant, PasswordHash hash, Vetting vetting) {
        boolean strict = vetting == Vetting.APPROVAL_AND_CODE;
        return applicant.toAccount(
                accounts.nextId(),
                new Credentials(hash, null, strict ? MailedFactor.MANDATORY : MailedFactor.OFF),
                strict || policy.approvalNeeded() ? Approval.PENDING : Approval.APPROVED,
                changes.now());
    }

    private Result welcome(Account account, Vetting vetting, Client client) {
        signUps.note(account);
        changes.announce(account, Actor.owner(account, client), Effects.of(Action.REGISTERED));
        if (vetting == Vetting.MAILED_LINK) {
            links.mail(account, client);
        }
        return new Created(account);
    }
}
