package dev.portero.application.session;

import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A token on its way to the client. */
public record IssuedTokens(
        Secret token,
        Duration lifetime,
        Instant expiresAt,
        @Nullable Secret refreshToken) {
    public IssuedTokens(Secret token, Duration lifetime, Instant expiresAt) {
        this(token, lifetime, expiresAt, null);
    }
}
