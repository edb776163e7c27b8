package dev.portero.domain.password;

import java.time.Duration;

/** How many wrong passwords in a row lock password sign-in, and for how long. */
public record LockoutPolicy(int attempts, Duration duration) {
    public LockoutPolicy {
        if (attempts < 1 || !duration.isPositive()) {
            throw new IllegalArgumentException("a lockout needs at least one attempt and a duration");
        }
    }
}
