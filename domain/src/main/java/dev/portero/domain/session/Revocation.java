package dev.portero.domain.session;

import java.time.Instant;

/**
 * An entry of the blacklist, for one token or for all tokens of a session.
 *
 * @param from when it takes effect
 * @param until when it may be forgotten, because what it names has expired
 */
public record Revocation(String key, Instant from, Instant until) {
    /** Earlier than any node's clock, so that skew gives no grace. */
    public static final Instant AT_ONCE = Instant.EPOCH;

    public static String keyOf(SessionId session) {
        return "session:" + session;
    }

    public static String keyOf(TokenId token) {
        return "token:" + token;
    }
}
