package dev.portero.application.keys;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A sealed private key. It has an expiry once a newer key has taken over. */
public record SigningKey(String id, String sealed, @Nullable Instant expiresAt) {
    public boolean isValid(Instant now) {
        return expiresAt == null || now.isBefore(expiresAt);
    }
}
