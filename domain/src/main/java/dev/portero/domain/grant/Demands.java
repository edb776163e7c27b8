package dev.portero.domain.grant;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.session.Authentication;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a client's request asks of the sign-in behind it. A new demand is one more field, and one more line in
 * {@link #areMetBy}.
 *
 * @param notBefore the oldest sign-in that will do
 * @param fresh whether the user is known to need a new one
 * @param account the only account that will do
 */
public record Demands(
        Instant notBefore, boolean fresh, @Nullable AccountId account, boolean consent) {

    public enum Answer {
        CODE,
        SIGN_IN_PAGE,
        LOGIN_REQUIRED,
        CONSENT_REQUIRED
    }

    /** How far an earlier consent counts. */
    public enum Consent {
        NOT_ASKED,
        ASKED_ONCE,
        ALWAYS_ASKED;

        /** Any program on the user's machine can pass for a public client that is reached there (RFC 8252, 8.6). */
        public static Consent of(OAuthClient client, String redirectUri, boolean prompted) {
            if (!prompted && !client.terms().asksConsent()) {
                return NOT_ASKED;
            }
            return prompted || (client.isPublic() && !redirectUri.startsWith("https:")) ? ALWAYS_ASKED : ASKED_ONCE;
        }
    }

    /** {@code unreadableHint} is one under a key that has gone. It says nothing of who is meant, so the user is asked. */
    public static Demands of(
            Optional<Duration> maxAge,
            Optional<AccountId> hinted,
            boolean unreadableHint,
            Optional<Authentication> current,
            Instant now) {
        Instant notBefore = maxAge.map(now::minus).orElse(Instant.EPOCH);
        boolean fresh = maxAge.filter(Duration::isZero).isPresent()
                || unreadableHint
                || current.filter(signIn -> signIn.at().isBefore(notBefore)).isPresent();
        return new Demands(notBefore, fresh, hinted.orElse(null), false);
    }

    /** On the page someone else may sign in, so an earlier consent counts only where the page is not needed. */
    public Demands with(Consent asked, Optional<Authentication> current, Predicate<AccountId> hasGranted) {
        boolean needed = switch (asked) {
            case NOT_ASKED -> false;
            case ALWAYS_ASKED -> true;
            case ASKED_ONCE ->
                current.filter(signIn -> areMetAtOnceBy(signIn) && hasGranted.test(signIn.account()))
                        .isEmpty();
        };
        return new Demands(notBefore, fresh, account, needed);
    }

    public Answer answer(Optional<Authentication> current, boolean mayShowPage) {
        boolean signedIn = current.filter(this::areMetAtOnceBy).isPresent();
        if (signedIn && !consent) {
            return Answer.CODE;
        }
        if (mayShowPage) {
            return Answer.SIGN_IN_PAGE;
        }
        return signedIn ? Answer.CONSENT_REQUIRED : Answer.LOGIN_REQUIRED;
    }

    public boolean areMetBy(Authentication signIn) {
        return !signIn.at().isBefore(notBefore) && (account == null || account.equals(signIn.account()));
    }

    private boolean areMetAtOnceBy(Authentication signIn) {
        return !fresh && areMetBy(signIn);
    }
}
