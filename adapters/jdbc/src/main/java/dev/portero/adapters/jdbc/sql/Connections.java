package dev.portero.adapters.jdbc.sql;

import dev.portero.application.store.Unavailable;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Takes connections from a pool. */
public final class Connections {
    private Connections() {}

    /** Throws {@link Unavailable} if none comes in time. */
    public static Connection take(DataSource pool) {
        try {
            return pool.getConnection();
        } catch (SQLException e) {
            throw new Unavailable("no database connection: " + Failures.explain(e), e);
        }
    }
}
