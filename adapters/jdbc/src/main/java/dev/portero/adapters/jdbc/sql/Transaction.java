package dev.portero.adapters.jdbc.sql;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import io.helidon.dbclient.DbClientException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One transaction on a pooled connection. The connection goes back to the pool only after a commit or a rollback that
 * succeeded. After any other end its state is in doubt: SQLite's driver, for one, is left committing each statement.
 */
final class Transaction {
    private static final Logger LOG = System.getLogger(Transaction.class.getName());

    private static final Set<String> KEPT_FROM_STATEMENTS = Set.of("close", "setAutoCommit");

    private final HikariDataSource pool;
    private final Connection connection;
    private final Connection lent;
    private final List<Runnable> afterCommit = new ArrayList<>();
    private @Nullable RuntimeException failedStatement;
    private boolean over;

    private Transaction(HikariDataSource pool, Connection connection) {
        this.pool = pool;
        this.connection = connection;
        this.lent = forStatements(connection);
    }

    static Transaction begin(HikariDataSource pool) {
        Transaction transaction = new Transaction(pool, Connections.take(pool));
        try {
            transaction.connection.setAutoCommit(false);
            return transaction;
        } catch (SQLException | RuntimeException e) {
            transaction.discard(e);
            throw new DbClientException("cannot begin a transaction", e);
        }
    }

    /** For DbClient, which would turn auto-commit on before each statement and close the connection after it. */
    Connection connection() {
        return lent;
    }

    /** Nothing runs after a failed statement, even if the caller caught it: the database may have rolled back by itself. */
    <T> T execute(Supplier<T> statement) {
        requireIntact();
        try {
            return statement.get();
        } catch (RuntimeException e) {
            failedStatement = e;
            throw e;
        }
    }

    List<Runnable> afterCommit() {
        return afterCommit;
    }

    void commit() {
        requireIntact();
        try {
            connection.commit();
        } catch (SQLException | RuntimeException e) {
            discard(e);
            throw new DbClientException("cannot commit", e);
        }
        release();
    }

    void rollBackUnlessOver() {
        if (over) {
            return;
        }
        try {
            connection.rollback();
        } catch (SQLException | RuntimeException e) {
            discard(e);
            return;
        }
        release();
    }

    private void requireIntact() {
        if (failedStatement != null) {
            throw new DbClientException("a statement of this transaction has failed", failedStatement);
        }
    }

    /** The outcome is settled, so a failure here costs only the connection. */
    private void release() {
        over = true;
        try {
            connection.setAutoCommit(true);
            connection.close();
        } catch (SQLException | RuntimeException e) {
            discard(e);
        }
    }

    /** Closing it for good rolls back whatever is left. */
    private void discard(Exception reason) {
        over = true;
        LOG.log(Level.DEBUG, "A database connection is replaced", reason);
        pool.evictConnection(connection);
    }

    private static Connection forStatements(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                Transaction.class.getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    try {
                        return KEPT_FROM_STATEMENTS.contains(method.getName())
                                ? null
                                : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw requireNonNull(e.getCause());
                    }
                });
    }
}
