package dev.portero.adapters.jdbc;

import dev.portero.application.store.Unavailable;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Set;
import org.sqlite.SQLiteException;

/** Tells an outage, which the client may wait out, from a fault. */
final class Failures {
    private static final Set<Integer> SQLITE_BUSY_LOCKED_OR_FULL = Set.of(5, 6, 13);

    private Failures() {}

    static RuntimeException translate(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql && isOutage(sql)) {
                return new Unavailable("the database is not available: " + sql.getMessage(), failure);
            }
        }
        return failure;
    }

    private static boolean isOutage(SQLException failure) {
        return failure instanceof SQLTransientException
                || failure.getCause() instanceof InterruptedException
                || (failure instanceof SQLiteException && SQLITE_BUSY_LOCKED_OR_FULL.contains(failure.getErrorCode()));
    }
}
