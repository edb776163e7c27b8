package dev.portero.application.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.ownership.UnprovedClaims;
import dev.portero.application.trust.LinkRequests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.password.PasswordHash;
import dev.portero.domain.session.Client;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles a sign-up for an address that has an account already.
 *
 * <p>Before the address is verified, nobody can tell which of two sign-ups is its owner's. With one password they are
 * one person's. With two the account is <em>contested</em>: what either party set is dropped, and whoever reads the
 * mailbox chooses a password.
 */
final class RepeatedSignUps {
    

    /** {@code wanted} is the account that the sign-up would have made. */
    record Repeat(
            Account wanted,
            boolean samePassword,
            @Nullable CodeChallenge challenge,
            Register.Vetting vetting,
            Disclosure disclosure) {}

    
    private final AccountChanges changes;
    private final UnprovedClaims claims;
    private final VerificationLinks links;
    private final LinkRequests requests;
    private final Mailer mailer;

    RepeatedSignUps(
            AccountChanges changes,
            UnprovedClaims claims,
            VerificationLinks links,
            LinkRequests requests,
            Mailer mailer) {
        
        this.changes = changes;
        this.claims = claims;
        this.links = links;
        this.requests = requests;
        this.mailer = mailer;
    }

    /** The holder is locked. */
    void settle(Account holder, Repeat repeat, Client client) {
        boolean isOpen = claimedPassword(holder).isPresent() || links.isContested(holder);
        if (isOpen) {
            Account settled = store(holder, outcome(holder, repeat.wanted(), repeat.samePassword()));
            if (!repeat.samePassword()) {
                changes.announce(
                        settled,
                        new Actor(null, client),
                        Effects.of(Action.SIGN_UP_CONTESTED));
            } else if (repeat.challenge() != null) {
                requests.noteRepeatedSignUp(settled.id(), repeat.challenge());
            }
            if (repeat.vetting() == Register.Vetting.MAILED_LINK) {
                links.mailAnother(settled, client);
                return;
            }
            if (!repeat.samePassword()) {
                mailer.tell(settled, Topic.SIGN_UP_CONTESTED, client);
                return;
            }
        }
        if (repeat.disclosure() == Disclosure.CONCEAL) {
            mailer.tell(holder, Topic.ALREADY_REGISTERED, Client.NONE, Requester.STRANGER);
        }
    }

    /** Verifies the locked holder for the address's proved owner, who would have made {@code wanted}. */
    Account handOver(Account holder, Account wanted) {
        Instant now = changes.now();
        Account cleared = outcome(holder, wanted, false);
        Account named = claims.includes(holder)
                ? cleared.with(wanted.contact(), now)
                        .with(cleared.profile().rename(wanted.profile().name()), now)
                : cleared;
        return store(holder, named.verify(now));
    }

    /** Stores the locked holder without anything that its sign-up set. A verified account has no such thing. */
    Account disown(Account holder) {
        return holder.standing().isVerified() ? holder : store(holder, outcome(holder, holder, false));
    }

    /** The password that someone set on the account without proving its address. */
    static Optional<PasswordHash> claimedPassword(Account account) {
        return account.standing().isVerified()
                ? Optional.empty()
                : Optional.ofNullable(account.credentials().password());
    }

    private Account outcome(Account holder, Account wanted, boolean sameParty) {
        Instant now = changes.now();
        // An import's name and standing are the operator's word, but its password may be a stranger's all the same.
        if (!claims.includes(holder)) {
            return sameParty ? holder : holder.withoutUnprovedWaysIn(now);
        }
        Account kept = easierTerms(holder, wanted);
        return sameParty ? kept : kept.withoutUnprovedWaysIn(now).anonymous(now);
    }

    /** A stranger's choice of API must not make the owner wait for an administrator. The role goes with the terms. */
    private Account easierTerms(Account holder, Account wanted) {
        boolean easier = holder.standing().approval() == Approval.PENDING
                && !holder.standing().blocked()
                && wanted.standing().approval() == Approval.APPROVED;
        return easier
                ? new Account(
                        holder.id(),
                        wanted.contact(),
                        wanted.profile(),
                        wanted.credentials(),
                        wanted.standing(),
                        holder.createdAt(),
                        changes.now())
                : holder;
    }

    private Account store(Account before, Account after) {
        boolean signedUp = claims.includes(before);
        if (Objects.equals(before.profile().memberNumber(), after.profile().memberNumber())) {
            changes.writer().save(after);
        } else {
            changes.writer().replace(after);
        }
        if (signedUp) {
            claims.note(after);
        }

        return after;
    }
}
