package dev.portero.application.feature.registration;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.session.Client;
import dev.portero.domain.signup.Contest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stores what a {@link Contest} makes of a sign-up for an address that has an account, and mails that address. */
final class RepeatedSignUps {

    /** {@code wanted} is the account that the sign-up would have made. */
    record Repeat(
            Account wanted,
            boolean samePassword,
            @Nullable CodeChallenge challenge,
            Register.Vetting vetting,
            Disclosure disclosure) {}

    private final AccountChanges changes;
    private final PendingSignUps signUps;
    private final VerificationLinks links;
    private final LinkRequests requests;
    private final Mailer mailer;

    RepeatedSignUps(
            AccountChanges changes,
            PendingSignUps signUps,
            VerificationLinks links,
            LinkRequests requests,
            Mailer mailer) {

        this.changes = changes;
        this.signUps = signUps;
        this.links = links;
        this.requests = requests;
        this.mailer = mailer;
    }

    /** {@code holder} is the locked account that has the address. */
    void settle(Account holder, Repeat repeat, Client client) {
        boolean isOpen = Contest.unprovedPassword(holder).isPresent() || links.isContested(holder);
        if (isOpen) {
            Account settled =
                    store(holder, contest(holder).afterSignUp(repeat.wanted(), repeat.samePassword(), changes.now()));
            if (!repeat.samePassword()) {
                changes.announce(settled, new Actor(null, client), Effects.of(Action.SIGN_UP_CONTESTED));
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

    /** Gives the locked account to the proved owner of its address, who would have made {@code wanted}. */
    Account handOver(Account holder, Account wanted) {
        return store(holder, contest(holder).handedOver(wanted, changes.now()));
    }

    /** Stores the locked account without anything that its sign-up set. A verified account has no such thing. */
    Account disown(Account holder) {
        return holder.standing().isVerified()
                ? holder
                : store(holder, contest(holder).disowned(changes.now()));
    }

    private Contest contest(Account holder) {
        return new Contest(holder, signUps.includes(holder));
    }

    private Account store(Account before, Account after) {
        boolean signedUp = signUps.includes(before);
        if (Objects.equals(before.profile().memberNumber(), after.profile().memberNumber())) {
            changes.writer().save(after);
        } else {
            changes.writer().replace(after);
        }
        if (signedUp) {
            signUps.note(after);
        }

        return after;
    }
}
