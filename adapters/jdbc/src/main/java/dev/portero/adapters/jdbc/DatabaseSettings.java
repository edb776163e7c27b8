package dev.portero.adapters.jdbc;

import dev.portero.domain.value.Secret;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the database is. */
public record DatabaseSettings(
        String url, @Nullable String user, @Nullable Secret password) {
    public static DatabaseSettings sqlite(Path file) {
        return new DatabaseSettings(SqliteFile.URL_PREFIX + file.toAbsolutePath(), null, null);
    }

    /** Drivers quote the URL in their errors. */
    String withoutUrl(String message) {
        return message.replaceAll("jdbc:\\S+", "the URL");
    }

    /** A URL can hold a password. */
    @Override
    public String toString() {
        return "DatabaseSettings[hidden]";
    }
}
