package dev.portero.application.profile;

import dev.portero.application.account.Accounts;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.ownership.OwnerProof;
import dev.portero.application.ownership.UnprovedClaims;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.MailDomains;
import dev.portero.domain.account.Name;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import java.time.Duration;
import java.util.Set;
import java.util.function.UnaryOperator;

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
    private final UnprovedClaims claims;
    private final SecretIssuer issuer;
    private final MailDomains domains;
    private final EditProfile edit;

    RequestAddressChange(
            AccountChanges changes,
            Accounts accounts,
            UnprovedClaims claims,
            SecretIssuer issuer,
            MailDomains domains,
            EditProfile edit) {
        this.changes = changes;
        this.accounts = accounts;
        this.claims = claims;
        this.issuer = issuer;
        this.domains = domains;
        this.edit = edit;
    }

    public Result request(OwnerProof proof, EmailAddress email, SecretSpec spec, Disclosure disclosure) {
        return requestAndRename(proof, email, spec, disclosure, UnaryOperator.identity());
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
            Result result = mail(account, email, spec, disclosure, caller);
            if (result instanceof Mailed) {
                edit.rename(account, revision, caller);
            }
            return result;
        });
    }

    private Result mail(Account account, EmailAddress email, SecretSpec spec, Disclosure disclosure, Caller caller) {
        if (account.email().equals(email)) {
            return new Unchanged();
        }
        if (!domains.admits(email)) {
            return new OutsideDomains();
        }
        boolean taken =
                accounts.find(email).filter(holder -> !claims.includes(holder)).isPresent();
        // The caller is a stranger to that mailbox until the secret comes back.
        MailRequest request = new MailRequest(Topic.CHANGE_ADDRESS, email, Requester.STRANGER, caller.client());
        if (disclosure == Disclosure.REVEAL) {
            return taken
                    ? new AddressTaken()
                    : issuer.mail(account, spec, request)
                            .<Result>map(TooManyMails::new)
                            .orElseGet(Mailed::new);
        }
        // Only a free address can run out of mails, so that is not told either.
        if (taken) {
            issuer.cancel(account.id(), Set.of(Purpose.CHANGE_ADDRESS));
        } else {
            issuer.mail(account, spec, request);
        }
        return new Mailed();
    }
}
