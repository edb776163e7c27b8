package dev.portero.application.limit;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Optional;

/** Counts in this process. */
public final class LocalRateCounters implements RateCounters {
    /** Bounds the memory that a flood from many addresses can take; the oldest windows go first. */
    private static final int MAX_KEYS = 100_000;

    private final LinkedHashMap<String, Count> counts = new LinkedHashMap<>();

    @Override
    public synchronized void increment(String key, Duration window, Instant now) {
        Optional<Count> running = read(key, now);
        if (running.isPresent()) {
            counts.put(key, new Count(running.get().value() + 1, running.get().resetsAt()));
            return;
        }
        counts.putLast(key, new Count(1, now.plus(window)));
        while (counts.size() > MAX_KEYS
                || !counts.firstEntry().getValue().resetsAt().isAfter(now)) {
            counts.pollFirstEntry();
        }
    }

    @Override
    public synchronized Optional<Count> read(String key, Instant now) {
        return Optional.ofNullable(counts.get(key))
                .filter(count -> count.resetsAt().isAfter(now));
    }
}
