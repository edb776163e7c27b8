package dev.portero.adapters.jdbc.connection;

import static java.util.Objects.requireNonNull;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * MariaDB and MySQL commit each change to the schema by itself, so a migration that is cut short leaves its first
 * statements done. On these connections a statement whose work is already there succeeds, and the next start finishes it.
 */
final class Resuming {
    private static final Logger LOG = System.getLogger(Resuming.class.getName());

    /**
     * For each error, the statements whose work it shows to be done. A duplicate key means that only for the rows that the
     * first two migrations insert. From a unique index it means that the index is missing.
     */
    private static final Map<Integer, Pattern> ALREADY_DONE = Map.of(
            1050, statement("CREATE TABLE"),
            1060, statement("ALTER TABLE \\w+ ADD COLUMN"),
            1061, statement("CREATE (UNIQUE )?INDEX"),
            1062, statement("INSERT INTO (account_sequence|blacklist_sequence|tombstones)"),
            1091, statement("(ALTER TABLE \\w+ DROP COLUMN|DROP INDEX)"));

    private Resuming() {}

    static DataSource on(DataSource source) {
        return wrap(DataSource.class, source);
    }

    /** Comments may come before it. */
    private static Pattern statement(String start) {
        return Pattern.compile("(?m)^" + start + " ");
    }

    private static boolean isAlreadyDone(SQLException failure, Object @Nullable [] arguments) {
        Pattern statement = ALREADY_DONE.get(failure.getErrorCode());
        return statement != null
                && arguments != null
                && statement.matcher(String.valueOf(arguments[0])).find();
    }

    private static <T> T wrap(Class<T> type, Object target) {
        return type.cast(Proxy.newProxyInstance(
                Resuming.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(target, arguments);
                        return switch (method.getName()) {
                            case "getConnection" -> wrap(Connection.class, result);
                            case "createStatement" -> wrap(Statement.class, result);
                            default -> result;
                        };
                    } catch (InvocationTargetException e) {
                        if (method.getName().equals("execute")
                                && e.getCause() instanceof SQLException failure
                                && isAlreadyDone(failure, arguments)) {
                            LOG.log(Level.WARNING, "Finishing a migration that was cut short: " + failure.getMessage());
                            return false;
                        }
                        throw requireNonNull(e.getCause());
                    }
                }));
    }
}
