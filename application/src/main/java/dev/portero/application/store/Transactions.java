package dev.portero.application.store;

import java.util.function.Supplier;

/**
 * Makes the port calls of one thread atomic and durable. Ports write only inside a transaction.
 *
 * <p>A use case locks the account first, which puts all changes to one account in a line.
 */
public interface Transactions {
    /** Commits unless the work throws. The work may run again after a deadlock, so it acts through ports alone. */
    <T> T call(Supplier<T> work);

    default void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Runs the action once the current transaction has committed, and never if it rolls back. */
    void afterCommit(Runnable action);
}
