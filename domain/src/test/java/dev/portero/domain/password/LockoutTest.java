package dev.portero.domain.password;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class LockoutTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final LockoutPolicy POLICY = new LockoutPolicy(3, Duration.ofMinutes(15));

    @Test
    void aSingleAttemptLocksAtOnce() {
        assertThat(Lockout.CLEAR
                        .fail(new LockoutPolicy(1, POLICY.duration()), NOW)
                        .remaining(NOW))
                .isPresent();
    }

    @Test
    void countsDownLocksAndThenGivesEveryAttemptBack() {
        Lockout twice = Lockout.CLEAR.fail(POLICY, NOW).fail(POLICY, NOW);
        assertThat(twice.attemptsLeft(POLICY)).isOne();
        assertThat(twice.remaining(NOW)).isEmpty();
        Lockout locked = twice.fail(POLICY, NOW);
        assertThat(locked.remaining(NOW)).contains(POLICY.duration());
        assertThat(locked.remaining(NOW.plus(POLICY.duration()))).isEmpty();
        assertThat(locked.attemptsLeft(POLICY)).isEqualTo(3);
    }
}
