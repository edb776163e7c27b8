package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.limit.RateCounters;
import java.time.Duration;
import org.junit.jupiter.api.Test;

public abstract class RateCountersContract {
    private static final Duration WINDOW = Duration.ofMinutes(1);

    private final String key = Samples.unique();

    protected abstract RateCounters counters();

    @Test
    void parallelCountsAddUpPerKey() {
        Race.of(10, n -> {
            counters().increment(key, WINDOW, NOW);
            return n;
        });
        assertThat(counters().read(key, NOW)).contains(new RateCounters.Count(10, NOW.plus(WINDOW)));
        assertThat(counters().read(Samples.unique(), NOW)).isEmpty();
    }

    @Test
    void theWindowRunsFromTheFirstCount() {
        counters().increment(key, WINDOW, NOW);
        counters().increment(key, WINDOW, NOW.plusSeconds(59));
        assertThat(counters().read(key, NOW.plus(WINDOW))).isEmpty();
        counters().increment(key, WINDOW, NOW.plus(WINDOW));
        assertThat(counters().read(key, NOW.plus(WINDOW)))
                .contains(new RateCounters.Count(1, NOW.plus(WINDOW).plus(WINDOW)));
    }
}
