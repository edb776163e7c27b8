package dev.portero.adapters.jdbc;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The little that differs between the databases' SQL. */
enum Dialect {
    /** A transaction holds the whole file from its start, so rows need no locks. */
    SQLITE(
            "jdbc:sqlite:",
            "",
            Map.of(
                    "long_key",
                    "INTEGER PRIMARY KEY",
                    "generated_key",
                    "INTEGER PRIMARY KEY AUTOINCREMENT",
                    "long_text",
                    "TEXT",
                    "bytewise",
                    "",
                    "table_options",
                    ""));

    private final String urlPrefix;
    private final String forUpdate;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    private final Map<String, String> placeholders;

    Dialect(String urlPrefix, String forUpdate, Map<String, String> placeholders) {
        this.urlPrefix = urlPrefix;
        this.forUpdate = forUpdate;
        this.placeholders = placeholders;
    }

    static Dialect of(String url) {
        return Stream.of(values())
                .filter(dialect -> url.startsWith(dialect.urlPrefix))
                .findFirst()
                .orElseThrow(() -> new UnusableDatabase(
                        "database.url must start with "
                                + Stream.of(values()).map(Dialect::urlPrefix).collect(Collectors.joining(" or ")),
                        null));
    }

    String urlPrefix() {
        return urlPrefix;
    }

    String forUpdate() {
        return forUpdate;
    }

    /** What the migrations leave open. */
    Map<String, String> placeholders() {
        return placeholders;
    }

    /** Ends an INSERT, so that a row with the same key is updated, and locked, in its place. */
    String onConflict(String key, String assignments) {
        return " ON CONFLICT (" + key + ") DO UPDATE SET " + assignments;
    }
}
