package dev.portero.adapters.http.server;

import static java.util.Objects.requireNonNull;

import io.helidon.common.buffers.DataReader;
import io.helidon.common.concurrency.limits.Limit;
import io.helidon.common.task.InterruptableTask;
import io.helidon.http.DirectHandler;
import io.helidon.http.Header;
import io.helidon.http.Headers;
import io.helidon.http.RequestException;
import io.helidon.webserver.CloseConnectionException;
import io.helidon.webserver.ConnectionContext;
import io.helidon.webserver.spi.ServerConnection;
import io.helidon.webserver.spi.ServerConnectionSelector;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One connection, which keeps count of what it buffers and of how long its client has stalled. */
final class ClientConnection implements ServerConnection, InterruptableTask<Void> {
    private static final ThreadLocal<@Nullable ClientConnection> CURRENT = new ThreadLocal<>();

    /** Helidon compares each header's name with every other of the same hash code. */
    private static final int MAX_HEADER_LINES = 500;

    /** There is no memory for the rest of a request. */
    static final class Overloaded extends CloseConnectionException {
        Overloaded() {
            super("the server has no room for this request");
        }
    }

    private final DataReader socket;
    private final Http10 http10;
    private final ServerConnection connection;
    private final BufferBudget.Share share;
    private final Duration timeout;
    private volatile long progressAt = System.nanoTime();
    private boolean discarding;
    private boolean routed;
    private int linesBeforeRouting;

    ClientConnection(
            ConnectionContext context,
            ServerConnectionSelector http1,
            int maxHead,
            BufferBudget budget,
            Duration timeout) {
        this.socket = context.dataReader();
        this.timeout = timeout;
        this.http10 = new Http10(context, this::receive, maxHead);
        this.connection = http1.connection(http10);
        this.share = budget.open(() -> connection.close(true));
    }

    /** The one whose request this thread serves. */
    static ClientConnection current() {
        return requireNonNull(CURRENT.get());
    }

    private byte[] receive() {
        if (!share.hasRoom()) {
            throw new Overloaded();
        }
        // Helidon asks for more before routing only if all that came so far was the head.
        if (!routed && linesBeforeRouting > MAX_HEADER_LINES + 1) {
            throw RequestException.builder()
                    .type(DirectHandler.EventType.BAD_REQUEST)
                    .message("too many headers")
                    .setKeepAlive(false)
                    .build();
        }
        byte[] bytes = share.waitingForClient(() -> {
            socket.ensureAvailable();
            return socket.readBytes(socket.available());
        });
        share.add(discarding ? 0 : BufferBudget.weightOf(bytes));
        for (int i = 0; !routed && i < bytes.length; i++) {
            linesBeforeRouting += bytes[i] == '\n' ? 1 : 0;
        }
        return bytes;
    }

    /** False if it has too many headers to be served. */
    boolean beginRequest(Headers headers) {
        routed = true;
        return linesBeforeRouting <= MAX_HEADER_LINES
                || headers.stream().mapToInt(Header::valueCount).sum() <= MAX_HEADER_LINES;
    }

    /** Whether the server can afford to go on with the request that has been read. */
    boolean hasRoom() {
        return share.hasRoom();
    }

    /** The rest of this request is read and not kept. */
    void startDiscarding() {
        discarding = true;
    }

    /** Counts memory that the answer takes until the request ends. */
    void hold(long bytes) {
        share.add(bytes);
        // The work is done by now, so the answer goes out even if no room can be made.
        var unused = share.hasRoom();
    }

    void send(Runnable writing) {
        share.waitingForClient(() -> {
            writing.run();
            return true;
        });
    }

    /** A long answer that the client keeps reading is no stall. */
    void noteProgress() {
        progressAt = System.nanoTime();
        share.noteProgress();
    }

    void endRequest() {
        discarding = false;
        routed = false;
        linesBeforeRouting = 0;
        share.endRequest();
    }

    /** Helidon says "Connection: close" but leaves the closing to the client, and one that reads to the end would wait. */
    void closeAfterThisRequest() {
        close(false);
    }

    boolean speaksHttp10() {
        return http10.isInUse();
    }

    @Override
    public void handle(Limit limit) throws InterruptedException {
        CURRENT.set(this);
        try (share) {
            connection.handle(limit);
        }
    }

    @Override
    public Duration idleTime() {
        return Collections.min(List.of(connection.idleTime(), Duration.ofNanos(System.nanoTime() - progressAt)));
    }

    /** Helidon would let a connection that has been idle too long finish its request, which a trickling client never does. */
    @Override
    public void close(boolean interrupt) {
        connection.close(interrupt || idleTime().compareTo(timeout) > 0);
    }

    /** Lets a shutdown close the connections that are between requests at once. */
    @Override
    public boolean canInterrupt() {
        return connection instanceof InterruptableTask<?> task && task.canInterrupt();
    }
}
