package dev.portero.adapters.http.server;

import io.helidon.webserver.CloseConnectionException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Bounds the memory that all connections hold together. When it runs out, the connections that have waited longest for
 * their clients are dropped. If that is not enough, whoever asks for more is refused.
 */
final class BufferBudget {
    /** Helidon's buffers and the thread of an idle connection. */
    private static final long CONNECTION_BYTES = 32 * 1024;

    /** Bytes are copied a few times on their way to a route. */
    private static final int COPIES = 4;

    /** Each separator may start a header, a parameter or a JSON value, which is an object or several. */
    private static final int BYTES_PER_SEPARATOR = 128;

    private static final String SEPARATORS = "\n,:;&/[{";

    private enum State {
        WORKING,
        WAITING,
        DROPPED
    }

    private final Set<Share> shares = ConcurrentHashMap.newKeySet();
    private final AtomicLong used = new AtomicLong();
    private final AtomicLong ticks = new AtomicLong();
    private final long limit;
    private final long perConnection;

    /** The number of connections is kept below {@code maxConnections} too, so that a new one is always accepted. */
    BufferBudget(long limit, int maxConnections) {
        this.limit = limit;
        this.perConnection = Math.max(CONNECTION_BYTES, limit / maxConnections);
    }

    /** {@code drop} closes the connection, from any thread. */
    Share open(Runnable drop) {
        Share share = new Share(drop);
        shares.add(share);
        share.add(perConnection);
        makeRoom(share);
        return share;
    }

    /** What the bytes may take once they are parsed. */
    static long weightOf(byte[] received) {
        long weight = (long) COPIES * received.length;
        for (byte unit : received) {
            if (SEPARATORS.indexOf(unit) >= 0) {
                weight += BYTES_PER_SEPARATOR;
            }
        }
        return weight;
    }

    private boolean makeRoom(Share asker) {
        if (used.get() > limit) {
            dropStalled(asker);
        }
        return used.get() <= limit;
    }

    /** Frees an eighth more than is needed, so that the connections are sorted seldom. */
    private synchronized void dropStalled(Share asker) {
        if (used.get() <= limit) {
            return;
        }
        List<Map.Entry<Long, Share>> oldestFirst = shares.stream()
                .filter(share -> share != asker && share.state.get() == State.WAITING)
                .map(share -> Map.entry(share.since, share))
                .sorted(Map.Entry.comparingByKey())
                .toList();
        for (Map.Entry<Long, Share> stalled : oldestFirst) {
            if (used.get() <= limit - limit / 8) {
                return;
            }
            stalled.getValue().dropIfWaiting();
        }
    }

    /** What one connection holds. But for being dropped, it is used by that connection's thread alone. */
    final class Share implements AutoCloseable {
        private final AtomicReference<State> state = new AtomicReference<>(State.WORKING);
        private final AtomicLong held = new AtomicLong();
        private final Runnable drop;
        private volatile long since = ticks.incrementAndGet();

        private Share(Runnable drop) {
            this.drop = drop;
        }

        void add(long bytes) {
            held.addAndGet(bytes);
            used.addAndGet(bytes);
        }

        /** Whether the request may go on with what it holds. One that holds nothing yet always may. */
        boolean hasRoom() {
            return held.get() <= perConnection || makeRoom(this);
        }

        /** Reads or writes. Meanwhile the connection may be dropped, which never happens in the middle of a change. */
        <T> T waitingForClient(Supplier<T> transfer) {
            requireOpen(state.compareAndSet(State.WORKING, State.WAITING));
            T result;
            try {
                result = transfer.get();
            } catch (RuntimeException e) {
                state.compareAndSet(State.WAITING, State.WORKING);
                throw e;
            }
            requireOpen(state.compareAndSet(State.WAITING, State.WORKING));
            return result;
        }

        /** The connection goes to the back of the line for being dropped. */
        void noteProgress() {
            since = ticks.incrementAndGet();
        }

        void endRequest() {
            if (state.get() != State.DROPPED) {
                add(perConnection - held.get());
                noteProgress();
            }
        }

        private void dropIfWaiting() {
            if (state.compareAndSet(State.WAITING, State.DROPPED)) {
                close();
                drop.run();
            }
        }

        private static void requireOpen(boolean open) {
            if (!open) {
                throw new CloseConnectionException("dropped to make room for other connections");
            }
        }

        @Override
        public void close() {
            shares.remove(this);
            used.addAndGet(-held.getAndSet(0));
        }
    }
}
