package dev.portero.adapters.jdbc;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;

/** The connections. Reads outside a transaction use {@code readers}, and so never wait for a writer. */
record Pools(HikariDataSource writers, HikariDataSource readers) implements AutoCloseable {
    private static final Duration WAIT_FOR_SQLITE = Duration.ofSeconds(10);

    /** SQLite has one writer at a time; waiting for a pool of one is faster than its own polling for the lock. */
    static Pools sqlite(DatabaseSettings settings) {
        HikariConfig writer = sqlite(settings, "writer", 1);
        // A transaction that began as a reader could not wait for the write lock.
        writer.addDataSourceProperty("transaction_mode", "IMMEDIATE");
        HikariConfig readers =
                sqlite(settings, "readers", 2 * Runtime.getRuntime().availableProcessors());
        readers.setConnectionInitSql("PRAGMA query_only = true");
        return new Pools(new HikariDataSource(writer), new HikariDataSource(readers));
    }

    private static HikariConfig sqlite(DatabaseSettings settings, String name, int size) {
        HikariConfig config = new HikariConfig();
        config.setPoolName(name);
        config.setJdbcUrl(settings.url());
        config.setMaximumPoolSize(size);
        config.setMaxLifetime(0);
        config.setConnectionTimeout(WAIT_FOR_SQLITE.toMillis());
        config.addDataSourceProperty("busy_timeout", Long.toString(WAIT_FOR_SQLITE.toMillis()));
        config.addDataSourceProperty("journal_mode", "WAL");
        // Each commit reaches the disk, so that not even a power cut brings back a revoked token.
        config.addDataSourceProperty("synchronous", "FULL");
        config.addDataSourceProperty("foreign_keys", "true");
        config.addDataSourceProperty("secure_delete", "true");
        config.addDataSourceProperty("jdbc.get_generated_keys", "false");
        return config;
    }

    @Override
    public void close() {
        readers.close();
        writers.close();
    }
}
