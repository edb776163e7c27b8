package dev.portero.domain.password;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A run of wrong passwords. Locking resets the count, so that a lock ends with a full set of attempts. */
public record Lockout(int failures, Instant lockedUntil) {
    public static final Lockout CLEAR = new Lockout(0, Instant.EPOCH);

    /** How long the lock still lasts, if there is one. */
    public Optional<Duration> remaining(Instant now) {
        return now.isBefore(lockedUntil) ? Optional.of(Duration.between(now, lockedUntil)) : Optional.empty();
    }

    public Lockout fail(LockoutPolicy policy, Instant now) {
        return failures + 1 >= policy.attempts()
                ? new Lockout(0, now.plus(policy.duration()))
                : new Lockout(failures + 1, Instant.EPOCH);
    }

    public int attemptsLeft(LockoutPolicy policy) {
        return policy.attempts() - failures;
    }
}
