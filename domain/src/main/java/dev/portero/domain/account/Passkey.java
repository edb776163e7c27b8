package dev.portero.domain.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A WebAuthn credential. Id and public key are Base64url. */
public record Passkey(
        String id,
        String name,
        String publicKey,
        long counter,
        Instant createdAt,
        @Nullable Instant lastUsedAt) {
    public Passkey rename(String newName) {
        return new Passkey(id, newName, publicKey, counter, createdAt, lastUsedAt);
    }

    public Passkey use(long newCounter, Instant now) {
        return new Passkey(id, name, publicKey, newCounter, createdAt, now);
    }
}
