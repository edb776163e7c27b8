package dev.portero.domain.code;

import java.time.Duration;

/**
 * How an API wants a one-time secret.
 *
 * @param scope a secret works only under the scope that issued it; empty where the APIs share it
 */
public record SecretSpec(Purpose purpose, Shape shape, Duration lifetime, String scope) {
    public SecretSpec(Purpose purpose, Shape shape, Duration lifetime) {
        this(purpose, shape, lifetime, "");
    }
}
