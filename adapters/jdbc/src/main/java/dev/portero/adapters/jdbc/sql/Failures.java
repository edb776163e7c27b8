package dev.portero.adapters.jdbc.sql;

import dev.portero.application.store.Unavailable;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sqlite.SQLiteException;

/** Tells an outage, which the client may wait out, from a fault. */
public final class Failures {
    /** Busy, locked, out of memory, read-only, an I/O error, full, a file that cannot be opened, a lost race for the log. */
    private static final Set<Integer> SQLITE_OUTAGES = Set.of(5, 6, 7, 8, 10, 13, 14, 15);
    /** Connection, read-only or timed-out transaction, rollback, resources, shutdown, interruption. */
    private static final Pattern OUTAGE_STATES = Pattern.compile("08...|25006|25P03|40...|53...|57...|70100");

    private static final Set<String> DEADLOCK_STATES = Set.of("40001", "40P01");
    /** A full disk, a full table, too long a wait for a lock. */
    private static final Set<Integer> MARIADB_OUTAGES = Set.of(1021, 1114, 1205);

    private static final Set<Integer> MARIADB_READ_ONLY = Set.of(1290, 1836);

    private Failures() {}

    static RuntimeException translate(RuntimeException failure) {
        return failure instanceof Unavailable
                ? failure
                : causes(failure)
                        .filter(Failures::isOutage)
                        .findFirst()
                        .<RuntimeException>map(cause ->
                                new Unavailable("the database is not available: " + cause.getMessage(), failure))
                        .orElse(failure);
    }

    /** The database has rolled the transaction back, and it can be run again. */
    static boolean isDeadlock(RuntimeException failure) {
        return causes(failure).anyMatch(cause -> DEADLOCK_STATES.contains(String.valueOf(cause.getSQLState())));
    }

    static boolean isReadOnly(RuntimeException failure) {
        return causes(failure)
                .anyMatch(cause ->
                        "25006".equals(cause.getSQLState()) || MARIADB_READ_ONLY.contains(cause.getErrorCode()));
    }

    /** The pool's own message says only that it waited. What the server said is in its causes. */
    public static String explain(Throwable failure) {
        return causes(failure)
                .map(cause -> String.valueOf(cause.getMessage()))
                .distinct()
                .collect(Collectors.joining(": "));
    }

    private static boolean isOutage(SQLException failure) {
        if (failure instanceof SQLiteException) {
            return SQLITE_OUTAGES.contains(failure.getErrorCode());
        }
        return failure instanceof SQLTransientException
                || failure instanceof SQLNonTransientConnectionException
                || OUTAGE_STATES.matcher(String.valueOf(failure.getSQLState())).matches()
                || MARIADB_OUTAGES.contains(failure.getErrorCode())
                || MARIADB_READ_ONLY.contains(failure.getErrorCode());
    }

    private static Stream<SQLException> causes(Throwable failure) {
        Stream.Builder<SQLException> found = Stream.builder();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                found.add(sql);
            }
        }
        return found.build();
    }
}
