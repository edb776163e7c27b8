package dev.portero.adapters.jdbc.sql;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The little that differs between the databases. */
public enum Dialect {
    SQLITE,
    POSTGRESQL,
    MARIADB,
    MYSQL;

    /** What the URL says. Of MariaDB and MySQL either scheme reaches either server, so {@code Server} asks. */
    public static Dialect of(String url) {
        return Stream.of(values())
                .filter(dialect -> url.startsWith("jdbc:" + dialect.name().toLowerCase(Locale.ROOT) + ":"))
                .findFirst()
                .orElseThrow(() -> new UnusableDatabase(
                        "database.url must start with jdbc:sqlite:, jdbc:postgresql:, jdbc:mariadb: or jdbc:mysql:",
                        null));
    }

    public boolean isMySqlFamily() {
        return this == MARIADB || this == MYSQL;
    }

    /** A SQLite transaction holds the whole file from its start, so its rows need no locks. */
    String forUpdate() {
        return this == SQLITE ? "" : " FOR UPDATE";
    }

    String forUpdateIfFree() {
        return this == SQLITE ? "" : " FOR UPDATE SKIP LOCKED";
    }

    /** For a few rows joined to a key. Given a plain equals sign, PostgreSQL reads all of a table of some thousand rows to hash it. */
    public String keyIs(String key, String column) {
        return key + (this == POSTGRESQL ? " = ANY (ARRAY[" + column + "])" : " = " + column);
    }

    /** Ends an INSERT, so that a row with the same key is updated, and locked, in its place. */
    String onConflict(String key, String assignments) {
        return switch (this) {
            case SQLITE, POSTGRESQL -> " ON CONFLICT (" + key + ") DO UPDATE SET " + assignments;
            case MARIADB, MYSQL -> " ON DUPLICATE KEY UPDATE " + assignments;
        };
    }

    /** In the driver's unit. */
    public String timeout(Duration duration) {
        return Long.toString(this == POSTGRESQL ? duration.toSeconds() : duration.toMillis());
    }

    /** A node that is cut off in a transaction would else keep its locks from the others until TCP gives up. */
    @Nullable
    public String abandonedTransactionLimit() {
        return switch (this) {
            case POSTGRESQL -> "SET idle_in_transaction_session_timeout = '30s'";
            case MARIADB -> "SET SESSION idle_transaction_timeout = 30";
            case SQLITE, MYSQL -> null;
        };
    }

    /** What the migrations leave open. Text compares byte by byte everywhere: by default MariaDB ignores case, accents and final spaces. */
    public Map<String, String> placeholders() {
        return switch (this) {
            case SQLITE -> placeholders("INTEGER", "AUTOINCREMENT", "TEXT", "", "");
            case POSTGRESQL -> placeholders("BIGINT", "GENERATED ALWAYS AS IDENTITY", "TEXT", " COLLATE \"C\"", "");
            case MARIADB ->
                placeholders(
                        "BIGINT",
                        "AUTO_INCREMENT",
                        "MEDIUMTEXT",
                        "",
                        " ENGINE=InnoDB CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin");
            case MYSQL ->
                placeholders(
                        "BIGINT",
                        "AUTO_INCREMENT",
                        "MEDIUMTEXT",
                        "",
                        " ENGINE=InnoDB CHARSET=utf8mb4 COLLATE=utf8mb4_0900_bin");
        };
    }

    private Map<String, String> placeholders(
            String keyType, String generated, String longText, String bytewise, String tableOptions) {
        String key = keyType + " PRIMARY KEY";
        return Map.of(
                "long_key",
                key,
                "generated_key",
                key + " " + generated,
                "long_text",
                longText,
                "bytewise",
                bytewise,
                "clustered",
                this == SQLITE ? " WITHOUT ROWID" : "",
                "cast_text",
                this == SQLITE || this == POSTGRESQL ? "TEXT" : "CHAR",
                "on_sessions",
                isMySqlFamily() ? " ON sessions" : "",
                "on_callbacks",
                isMySqlFamily() ? " ON callbacks" : "",
                "table_options",
                tableOptions);
    }
}
