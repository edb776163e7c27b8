package dev.portero.domain.code;

import java.time.Instant;

/** What a presented secret is, beside the one that is stored for its purpose. */
public enum CodeJudgement {
    RIGHT_TOKEN,
    /** A short code under its own API. It is compared only within the limits on guessing, and a wrong one counts. */
    GUESS,
    /** It is not counted. */
    WRONG,
    EXPIRED_TOKEN,
    NONE_LIVE;

    public static CodeJudgement of(OneTimeSecret stored, String scope, boolean matches, Instant now) {
        boolean live = stored.isLive(now);
        if (stored.shape().isGuessable()) {
            if (!live) {
                return NONE_LIVE;
            }
            // No try on another API can be right. If it counted, an address alone could cancel a code that takes a
            // challenge.
            return stored.scope().equals(scope) ? GUESS : WRONG;
        }
        if (!live) {
            return matches ? EXPIRED_TOKEN : NONE_LIVE;
        }
        return matches ? RIGHT_TOKEN : WRONG;
    }
}
