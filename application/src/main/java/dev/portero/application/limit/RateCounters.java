package dev.portero.application.limit;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Fast counters that need not be durable. Each lasts one window from its first count. */
public interface RateCounters {
    record Count(long value, Instant resetsAt) {}

    void increment(String key, Duration window, Instant now);

    Optional<Count> read(String key, Instant now);
}
