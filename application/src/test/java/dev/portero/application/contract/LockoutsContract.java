package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.password.Lockout;
import dev.portero.domain.password.LockoutPolicy;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class LockoutsContract extends StoreContract {
    private final String subject = Samples.unique();

    @Test
    void keepsARunUntilItIsCleared() {
        Lockout lockout = new Lockout(3, NOW);
        run(() -> stores().lockouts().save(subject, lockout, NOW));
        assertThat(stores().lockouts().find(subject)).isEqualTo(lockout);
        run(() -> stores().lockouts().clear(subject));
        assertThat(stores().lockouts().find(subject)).isEqualTo(Lockout.CLEAR);
    }

    @Test
    void parallelFailuresOfANewSubjectAreCountedOneByOne() {
        List<Integer> seen = Race.of(
                12,
                n -> call(() -> {
                    Lockout before = stores().lockouts().lock(subject);
                    stores().lockouts()
                            .save(subject, before.fail(new LockoutPolicy(99, Duration.ofMinutes(1)), NOW), NOW);
                    return before.failures();
                }));
        assertThat(seen)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 12).boxed().toList());
    }

    @Test
    void sweepsWhatMayBeForgotten() {
        String kept = Samples.unique();
        run(() -> {
            stores().lockouts().save(subject, new Lockout(1, LONG_AGO), LONG_AGO);
            stores().lockouts().save(kept, new Lockout(1, LONG_AGO), NOW);
        });
        sweepLongAgo(stores().lockouts());
        assertThat(List.of(
                        stores().lockouts().find(subject).failures(),
                        stores().lockouts().find(kept).failures()))
                .containsExactly(0, 1);
    }
}
