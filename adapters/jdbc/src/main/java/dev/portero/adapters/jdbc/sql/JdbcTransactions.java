package dev.portero.adapters.jdbc.sql;

import com.zaxxer.hikari.HikariDataSource;
import dev.portero.application.store.Transactions;
import dev.portero.application.store.Unavailable;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.DbExecute;
import io.helidon.dbclient.jdbc.JdbcClientBuilder;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Binds a transaction to the thread, where {@link Sql} finds it. */
public final class JdbcTransactions implements Transactions {
    private static final int MAX_ATTEMPTS = 8;

    @SuppressWarnings("ThreadLocalUsage") // one per database, and tests open several
    private final ThreadLocal<@Nullable Transaction> current = new ThreadLocal<>();

    private final LongAdder commits = new LongAdder();
    private final LongAdder outages = new LongAdder();
    private final HikariDataSource pool;
    private final DbClient client;
    private final Runnable onReadOnly;

    public JdbcTransactions(HikariDataSource pool, JdbcClientBuilder client, Runnable onReadOnly) {
        this.pool = pool;
        this.client = client.connectionPool(() -> open().connection()).build();
        this.onReadOnly = onReadOnly;
    }

    @Override
    public <T> T call(Supplier<T> work) {
        if (isOpen()) {
            throw new IllegalStateException("transactions do not nest");
        }
        for (int attempt = 1; ; attempt++) {
            Committed<T> committed;
            try {
                committed = attempt(work);
            } catch (Unavailable e) {
                outages.increment();
                boolean readOnly = Failures.isReadOnly(e);
                if (readOnly) {
                    onReadOnly.run();
                }
                if ((readOnly && attempt == 1) || (attempt < MAX_ATTEMPTS && Failures.isDeadlock(e))) {
                    continue;
                }
                throw e;
            }
            commits.increment();
            committed.actions().forEach(Runnable::run);
            return committed.result();
        }
    }

    private record Committed<T>(T result, List<Runnable> actions) {}

    private <T> Committed<T> attempt(Supplier<T> work) {
        try {
            Transaction transaction = Transaction.begin(pool);
            try {
                current.set(transaction);
                T result = work.get();
                transaction.commit();
                return new Committed<>(result, transaction.afterCommit());
            } finally {
                current.remove();
                transaction.rollBackUnlessOver();
            }
        } catch (RuntimeException e) {
            throw Failures.translate(e);
        }
    }

    @Override
    public void afterCommit(Runnable action) {
        open().afterCommit().add(action);
    }

    /** How many transactions have committed. */
    public long commits() {
        return commits.sum();
    }

    /** How many transactions have found the database unavailable. */
    public long outages() {
        return outages.sum();
    }

    boolean isOpen() {
        return current.get() != null;
    }

    /** Runs one statement in this thread's transaction. */
    <T> T execute(Function<DbExecute, T> statement) {
        return open().execute(() -> statement.apply(client.execute()));
    }

    private Transaction open() {
        Transaction open = current.get();
        if (open == null) {
            throw new IllegalStateException("this needs a transaction");
        }
        return open;
    }
}
