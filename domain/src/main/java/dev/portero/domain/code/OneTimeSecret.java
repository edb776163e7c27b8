package dev.portero.domain.code;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.value.Digest;
import java.time.Instant;

/** A secret that was issued and is not yet spent. */
public record OneTimeSecret(
        AccountId account,
        Purpose purpose,
        Shape shape,
        String scope,
        Digest digest,
        EmailAddress sentTo,
        int wrongTries,
        Instant expiresAt) {
    public static final int MAX_WRONG_TRIES = 5;

    public boolean isLive(Instant now) {
        return now.isBefore(expiresAt) && wrongTries < MAX_WRONG_TRIES;
    }

    public OneTimeSecret missed() {
        return new OneTimeSecret(account, purpose, shape, scope, digest, sentTo, wrongTries + 1, expiresAt);
    }
}
