package dev.portero.adapters.jdbc.connection;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/**
 * SQLite connections that keep their prepared statements. DbClient prepares anew each time, and this driver, unlike
 * the servers' drivers, would compile the SQL each time too.
 */
final class StatementKeepingSource extends SQLiteDataSource {
    /** Room for every fixed statement. Those whose text varies pass through without pushing out the busy ones. */
    private static final int MAX_KEPT = 64;

    private static final Duration LOCK_POLL = Duration.ofMillis(5);

    StatementKeepingSource(String url, SQLiteConfig config) {
        super(config);
        setUrl(url);
    }

    @Override
    public SQLiteConnection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        return new Keeping(getUrl(), getConfig().toProperties());
    }

    private static final class Keeping extends JDBC4Connection {
        /** Those not in use, the least recently used first. */
        private final LinkedHashMap<String, Kept> idle = new LinkedHashMap<>();

        private boolean ending;

        Keeping(String url, Properties properties) throws SQLException {
            super(url, url.substring(SqliteFile.URL_PREFIX.length()), properties);
        }

        @Override
        public PreparedStatement prepareStatement(String text) throws SQLException {
            Kept kept = idle.remove(text);
            return kept != null ? kept : new Kept(text);
        }

        /**
         * The driver begins a new transaction as part of ending one. If that waited for the write lock, a commit that had
         * succeeded could be held up, or reported as failed, by another process.
         */
        @Override
        protected String transactionPrefix() {
            return ending ? "begin;" : super.transactionPrefix();
        }

        @Override
        public void commit() throws SQLException {
            ending = true;
            try {
                super.commit();
            } finally {
                ending = false;
            }
        }

        @Override
        public void rollback() throws SQLException {
            ending = true;
            try {
                super.rollback();
            } finally {
                ending = false;
            }
        }

        /** Waits for the write lock in Java. SQLite would sleep in native code, and keep a core's requests waiting too. */
        @Override
        public void setAutoCommit(boolean on) throws SQLException {
            if (on || !getAutoCommit()) {
                super.setAutoCommit(on);
                return;
            }
            int wait = getBusyTimeout();
            long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(wait);
            setBusyTimeout(0);
            try {
                while (!begin(
                        System.nanoTime() - end > 0 || Thread.currentThread().isInterrupted())) {
                    LockSupport.parkNanos(LOCK_POLL.toNanos());
                }
            } finally {
                setBusyTimeout(wait);
            }
        }

        private boolean begin(boolean lastTry) throws SQLException {
            try {
                super.setAutoCommit(false);
                return true;
            } catch (SQLException e) {
                // The driver has noted a transaction that never began.
                getConnectionConfig().setAutoCommit(true);
                if (lastTry || e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code) {
                    throw e;
                }
                return false;
            }
        }

        private final class Kept extends JDBC4PreparedStatement {
            Kept(String text) throws SQLException {
                super(Keeping.this, text);
            }

            @Override
            public void close() throws SQLException {
                // The driver has finalised a statement that failed.
                if (pointer.isClosed() || Keeping.this.isClosed()) {
                    discard();
                    return;
                }
                // An open result would hold its snapshot of the database.
                rs.close();
                Kept twin = idle.put(sql, this);
                if (twin != null && twin != this) {
                    twin.discard();
                }
                if (idle.size() > MAX_KEPT) {
                    idle.pollFirstEntry().getValue().discard();
                }
            }

            private void discard() throws SQLException {
                super.close();
            }
        }
    }
}
