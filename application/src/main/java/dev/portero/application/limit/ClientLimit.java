package dev.portero.application.limit;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The limit per client address. A whole campus may share one, so callers count failures and mail requests alone. */
public final class ClientLimit {
    private static final Duration WINDOW = Duration.ofMinutes(1);

    private final RateCounters counters;
    private final int perMinute;
    private final Clock clock;

    public ClientLimit(RateCounters counters, int perMinute, Clock clock) {
        this.counters = counters;
        this.perMinute = perMinute;
        this.clock = clock;
    }

    /** How long the client must wait, if it is over the limit. */
    public Optional<Duration> exhausted(String network) {
        if (perMinute == 0) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        return counters.read(network, now)
                .filter(count -> count.value() >= perMinute)
                .map(count -> Duration.between(now, count.resetsAt()));
    }

    public void count(String network) {
        if (perMinute > 0) {
            counters.increment(network, WINDOW, clock.instant());
        }
    }
}
