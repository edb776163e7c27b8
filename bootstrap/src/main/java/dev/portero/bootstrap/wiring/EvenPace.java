package dev.portero.bootstrap.wiring;

import dev.portero.application.store.Transactions;
import java.time.Duration;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Makes each transaction take the same time. A request about a known address writes and one about an unknown address
 * does not, which its answer's delay would otherwise tell.
 */
record EvenPace(Transactions transactions, LongSupplier nanoTime, LongConsumer pause) implements Transactions {
    /** Several times what such a transaction takes with its commit. */
    static final Duration PACE = Duration.ofMillis(25);

    @Override
    public <T> T call(Supplier<T> work) {
        long end = nanoTime.getAsLong() + PACE.toNanos();
        T result = transactions.call(work);
        for (long left = end - nanoTime.getAsLong(); left > 0; left = end - nanoTime.getAsLong()) {
            pause.accept(left);
        }
        return result;
    }

    @Override
    public void afterCommit(Runnable action) {
        transactions.afterCommit(action);
    }
}
