package dev.portero.benchmarks;

import java.util.Locale;

/** One run of wrk. The rate counts right answers alone; {@code busy} are 503s with Retry-After. */
record Measurement(double rate, long busy, long wrong, double p50Millis, double p99Millis) {
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%,.1f/s, p50 %.2f ms, p99 %.2f ms, %d busy, %d wrong",
                rate,
                p50Millis,
                p99Millis,
                busy,
                wrong);
    }
}
