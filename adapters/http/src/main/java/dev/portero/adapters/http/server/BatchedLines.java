package dev.portero.adapters.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Writes log lines in batches. Through the logger, each line's date formatting and system call came to a seventh of a
 * token check. A {@code kill -9} loses the lines of the last moment.
 */
final class BatchedLines implements AutoCloseable {
    private static final Duration FLUSH_INTERVAL = Duration.ofMillis(50);
    /** Past this a request writes the batch itself, so that a log that nobody drains cannot fill the memory. */
    private static final int MAX_BATCH_CHARS = 64 * 1024;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneId.systemDefault());

    private final PrintStream out;
    private final StringBuilder batch = new StringBuilder();
    private final ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("request log").daemon().factory());
    private long stampedMillis;
    private String stamp = "";

    BatchedLines(PrintStream out) {
        this.out = out;
        var unused = flusher.scheduleWithFixedDelay(this::flush, 0, FLUSH_INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    synchronized void add(String line) {
        long now = System.currentTimeMillis();
        if (now != stampedMillis) {
            stampedMillis = now;
            stamp = TIME.format(Instant.ofEpochMilli(now));
        }
        batch.append(stamp).append(' ').append(line).append('\n');
        if (batch.length() > MAX_BATCH_CHARS) {
            flush();
        }
    }

    private synchronized void flush() {
        if (!batch.isEmpty()) {
            out.writeBytes(batch.toString().getBytes(UTF_8));
            out.flush();
            batch.setLength(0);
        }
    }

    @Override
    public void close() {
        flusher.shutdown();
        flush();
    }
}
