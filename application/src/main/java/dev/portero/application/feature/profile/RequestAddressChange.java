package dev.portero.application.feature.profile;

import dev.portero.application.account.Accounts;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.MailDomains;
import dev.portero.domain.account.Name;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Mails a secret to the new address. Nothing changes until that secret comes back. */
public final class RequestAddressChange {
    public sealed interface Result {}

    /** Also the answer for a taken address where accounts are concealed. */
    public record Mailed() implements Result {}

    public record OutsideDomains() implements Result {}

    public record Unchanged() implements Result {}

    public record AddressTaken() implements Result {}

    public record TooManyMails(Duration retryAfter) implements Result {}

    private final AccountChanges changes;
    private final Accounts accounts;
    private final PendingSignUps signUps;
    private final SecretIssuer issuer;
    private final MailDomains domains;
    private final EditProfile edit;
    private final LinkRequests requests;

    RequestAddressChange(
            AccountChanges changes,
            Accounts accounts,
            PendingSignUps signUps,
            SecretIssuer issuer,
            MailDomains domains,
            EditProfile edit,
            LinkRequests requests) {
        this.changes = changes;
        this.accounts = accounts;
        this.signUps = signUps;
        this.issuer = issuer;
        this.domains = domains;
        this.edit = edit;
        this.requests = requests;
    }

    /** The verifier of {@code challenge} later shows that the reader of the link made this request. */
    public Result request(
            OwnerProof proof,
            EmailAddress email,
            SecretSpec spec,
            @Nullable CodeChallenge challenge,
            Disclosure disclosure) {
        return changes.ofCaller(
                proof.caller(), account -> mail(account, email, spec, challenge, disclosure, proof.caller()));
    }

    /** The name changes only if the result is {@link Mailed}. */
    public Result requestAndRename(
            OwnerProof proof,
            EmailAddress email,
            SecretSpec spec,
            Disclosure disclosure,
            UnaryOperator<Name> revision) {
        Caller caller = proof.caller();
        return changes.ofCaller(caller, account -> {
            Result result = mail(account, email, spec, null, disclosure, caller);
            if (result instanceof Mailed) {
                edit.rename(account, revision, caller);
            }
            return result;
        });
    }

    private Result mail(
            Account account,
            EmailAddress email,
            SecretSpec spec,
            @Nullable CodeChallenge challenge,
            Disclosure disclosure,
            Caller caller) {
        if (account.email().equals(email)) {
            return new Unchanged();
        }
        if (!domains.admits(email)) {
            return new OutsideDomains();
        }
        boolean taken =
                accounts.find(email).filter(holder -> !signUps.includes(holder)).isPresent();
        if (taken && disclosure == Disclosure.REVEAL) {
            return new AddressTaken();
        }
        if (taken) {
            issuer.cancel(account.id(), Set.of(Purpose.CHANGE_ADDRESS));
            return new Mailed();
        }
        // The caller is a stranger to that mailbox until the secret comes back.
        Optional<Duration> wait = issuer.mail(
                account, spec, new MailRequest(Topic.CHANGE_ADDRESS, email, Requester.STRANGER, caller.client()));
        if (wait.isEmpty()) {
            requests.note(account.id(), LinkRequests.Kind.ADDRESS_CHANGE, caller.client(), challenge);
        }
        // Only a free address can run out of mails, so that is concealed too.
        return wait.isPresent() && disclosure == Disclosure.REVEAL ? new TooManyMails(wait.get()) : new Mailed();
    }
}
