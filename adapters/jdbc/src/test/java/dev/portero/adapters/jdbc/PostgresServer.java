package dev.portero.adapters.jdbc;

import dev.portero.application.contract.Samples;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;

/** A real PostgreSQL on loopback, which keeps its port and data when it is stopped and started. */
public final class PostgresServer implements AutoCloseable {
    private final int port = Samples.freePort();
    private final Path folder;
    private EmbeddedPostgres server;

    public PostgresServer(Path folder) throws IOException {
        this.folder = folder;
        start();
    }

    public void start() throws IOException {
        server = EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectory(folder)
                .setCleanDataDirectory(false)
                .setPGStartupWait(Duration.ofMinutes(1))
                .setLocaleConfig("encoding", "UTF8")
                .setServerConfig("synchronous_commit", "on")
                .start();
    }

    /** Makes an empty database and returns its URL. */
    public String newDatabase() throws SQLException {
        String name = Samples.unique();
        try (Connection connection = DriverManager.getConnection(url("postgres"));
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        }
        return url(name);
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres";
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
