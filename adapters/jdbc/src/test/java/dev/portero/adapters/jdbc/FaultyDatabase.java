package dev.portero.adapters.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.util.DriverDataSource;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Pools;
import dev.portero.adapters.jdbc.connection.Server;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.application.contract.FailingTransactionsContract.Failure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import javax.sql.DataSource;

/** A real database on Portero's own pools, with a switch between the pool of writers and the driver that makes calls fail. */
final class FaultyDatabase implements AutoCloseable {
    private static final Set<String> STEPS =
            Set.of("setAutoCommit", "executeUpdate", "executeQuery", "commit", "rollback");

    private record Plan(Thread thread, IntPredicate steps, Failure failure, AtomicInteger taken) {}

    final Database database;
    private volatile Plan plan;

    FaultyDatabase(DatabaseSettings settings) throws SQLException {
        Database.open(settings).close();
        Dialect dialect = EarlierSchema.dialectAt(settings.url());
        HikariConfig config = new HikariConfig();
        try (Pools usual = dialect == Dialect.SQLITE
                ? Pools.sqlite(settings)
                : Pools.server(settings, new Server(dialect, false))) {
            usual.writers().copyStateTo(config);
        }
        DataSource driver = config.getDataSource() != null
                ? config.getDataSource()
                : new DriverDataSource(config.getJdbcUrl(), null, config.getDataSourceProperties(), null, null);
        config.setJdbcUrl(null);
        config.setDataSource(wrap(DataSource.class, driver, null));

        HikariConfig readers = new HikariConfig();
        readers.setJdbcUrl(settings.url());
        readers.setMaximumPoolSize(2);
        database = new Database(
                new Pools(new HikariDataSource(config), new HikariDataSource(readers), new AtomicLong()), dialect);
    }

    int failing(IntPredicate steps, Failure failure, Runnable action) {
        Plan now = new Plan(Thread.currentThread(), steps, failure, new AtomicInteger());
        plan = now;
        try {
            action.run();
        } finally {
            plan = null;
        }
        return now.taken().get();
    }

    private <T> T wrap(Class<T> type, Object target, Connection owner) {
        Connection connection = target instanceof Connection itself ? itself : owner;
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Plan now = plan;
                    boolean fails = now != null
                            && now.thread().equals(Thread.currentThread())
                            && STEPS.contains(method.getName())
                            && now.steps().test(now.taken().getAndIncrement());
                    if (fails && now.failure() != Failure.UNANSWERED) {
                        if (now.failure() == Failure.ROLLED_BACK && !connection.getAutoCommit()) {
                            connection.rollback();
                            connection.setAutoCommit(true);
                        }
                        throw new SQLException("planted");
                    }
                    Object result;
                    try {
                        result = method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                    if (fails) {
                        throw new SQLException("planted");
                    }
                    return switch (method.getName()) {
                        case "getConnection" -> wrap(Connection.class, result, null);
                        case "prepareStatement" -> wrap(PreparedStatement.class, result, connection);
                        default -> result;
                    };
                }));
    }

    @Override
    public void close() {
        database.close();
    }
}
