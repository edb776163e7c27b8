package dev.portero.adapters.jdbc.connection;

import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.jdbc.sql.UnusableDatabase;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.migration.JavaMigration;

/** Brings the schema up to this release. */
public final class Migrations {
    public static final int LATEST = 9;
    public static final String LOCATION = "dev/portero/migrations";

    private Migrations() {}

    public static void apply(DataSource source, Dialect dialect) {
        int found = version(source);
        if (found > LATEST) {
            throw new UnusableDatabase(
                    "the database has schema version " + found + ", from a newer Portero; this one knows version "
                            + LATEST,
                    null);
        }
        // Starting Flyway takes most of a second, so it is skipped when there is nothing to do.
        if (found < LATEST) {
            Flyway flyway = Flyway.configure()
                    .dataSource(dialect.isMySqlFamily() ? Resuming.on(source) : source)
                    .locations("classpath:" + LOCATION)
                    .javaMigrations(inJava(dialect))
                    .placeholders(dialect.placeholders())
                    .load();
            // Flyway would refuse to go on after a failure.
            if (dialect.isMySqlFamily()
                    && Stream.of(flyway.info().all())
                            .anyMatch(migration -> migration.getState().isFailed())) {
                flyway.repair();
            }
            flyway.migrate();
        }
    }

    public static JavaMigration[] inJava(Dialect dialect) {
        return new JavaMigration[] {new IndexWords(dialect)};
    }

    /** 0 for an empty database. */
    public static int version(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement();
                ResultSet versions = statement.executeQuery(
                        "SELECT version FROM flyway_schema_history WHERE success AND version IS NOT NULL")) {
            int latest = 0;
            while (versions.next()) {
                latest = Math.max(latest, Integer.parseInt(versions.getString(1)));
            }
            return latest;
        } catch (SQLException noHistoryYet) {
            return 0;
        }
    }
}
