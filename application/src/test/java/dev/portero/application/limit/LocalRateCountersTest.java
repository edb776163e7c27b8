package dev.portero.application.limit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.RateCountersContract;
import dev.portero.application.contract.Samples;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalRateCountersTest extends RateCountersContract {
    private final RateCounters counters = new LocalRateCounters();

    @Override
    protected RateCounters counters() {
        return counters;
    }

    @Test
    void aFloodOfAddressesPushesOutTheOldest() {
        IntStream.rangeClosed(0, 100_000)
                .forEach(n -> counters.increment("key" + n, Duration.ofMinutes(1), Samples.NOW));
        assertThat(counters.read("key0", Samples.NOW)).isEmpty();
        assertThat(counters.read("key1", Samples.NOW)).isPresent();
    }
}
