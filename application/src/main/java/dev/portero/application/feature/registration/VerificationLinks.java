package dev.portero.application.feature.registration;

import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Set;

/** The links that prove the address of a locked account. */
final class VerificationLinks {

    private static final Duration LIFETIME = Duration.ofHours(24);
    private static final SecretSpec FIRST = new SecretSpec(Purpose.VERIFY_ADDRESS, Shape.TOKEN, LIFETIME);
    private static final SecretSpec AGAIN = new SecretSpec(Purpose.VERIFY_ADDRESS_AGAIN, Shape.TOKEN, LIFETIME);

    private final PendingSignUps signUps;
    private final SecretIssuer issuer;
    private final SecretRedeemer redeemer;

    VerificationLinks(PendingSignUps signUps, SecretIssuer issuer, SecretRedeemer redeemer) {
        this.signUps = signUps;
        this.issuer = issuer;
        this.redeemer = redeemer;
    }

    /** Mails a link in place of every earlier one. */
    void mail(Account account, Client client) {
        boolean contested = isContested(account);
        if (mail(account, contested ? AGAIN : FIRST, contested, client)) {
            issuer.cancel(account.id(), Set.of((contested ? FIRST : AGAIN).purpose()));
        }
    }

    /** Mails a link beside that of the first sign-up. */
    void mailAnother(Account account, Client client) {
        mail(account, AGAIN, account.credentials().password() == null, client);
    }

    private boolean mail(Account account, SecretSpec link, boolean contested, Client client) {
        Topic topic = contested ? Topic.SIGN_UP_CONTESTED : Topic.VERIFY_ADDRESS;
        return issuer.mailLinkOnRequest(account, link, topic, client, signUps.includes(account));
    }

    /** Whether sign-ups have voided its password, so that proving the address takes a new one. */
    boolean isContested(Account account) {
        return !account.standing().isVerified()
                && account.credentials().password() == null
                && (signUps.includes(account) || redeemer.hasLive(account.id(), AGAIN));
    }

    /** The token as whichever of the two links it is. */
    PresentedSecret.ByToken presented(Secret token) {
        PresentedSecret.ByToken first = new PresentedSecret.ByToken(FIRST, token);
        return redeemer.check(first) == Verdict.Miss.WRONG ? new PresentedSecret.ByToken(AGAIN, token) : first;
    }
}
