package dev.portero.bootstrap.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One node on SQLite, while its disk fills up and another process holds its lock. {@code .ci/soak} runs it, and mounts a
 * small file system for it; the build does not.
 */
class SqliteSoakRun {
    private final Path disk = Path.of(System.getProperty("disk"));
    private final Path filler = disk.resolve("filler");
    private final String url = "jdbc:sqlite:" + disk.resolve("portero.db");

    @Test
    void itRecoversByItselfAndNoRequestIsHalfStored(@TempDir Path folder) throws Exception {
        try (Deployment deployment =
                        new Deployment(folder, "database.url", url, "webhooks.app.events", "account.created");
                Backend backend = new Backend(deployment, "app");
                PorteroProcess node = Soak.node(deployment).start();
                Connection other = DriverManager.getConnection(url + "?busy_timeout=60000");
                var statement = other.createStatement()) {
            Soak soak = new Soak(deployment, backend, List.of(node));
            soak.run(() -> {
                soak.outage(this::fillTheDisk, () -> recovers(node, () -> Files.delete(filler)));
                soak.outage(
                        () -> {
                            statement.execute("BEGIN IMMEDIATE");
                            // Together with the outage, longer than a request waits.
                            Thread.sleep(Duration.ofSeconds(4));
                        },
                        () -> recovers(node, () -> statement.execute("ROLLBACK")));
            });

            assertThat(deployment.query("PRAGMA integrity_check")).containsExactly("ok");
            assertThat(deployment.query("""
                    SELECT id FROM accounts WHERE id NOT IN (SELECT account_id FROM account_words)
                    OR id NOT IN (SELECT account_id FROM audit_log WHERE action IN ('CREATED', 'REGISTERED'))
                    OR (verified_at IS NULL AND id NOT IN (SELECT account_id FROM one_time_secrets))""")).as("accounts that are half made").isEmpty();
            assertThat(
                            deployment.query(
                                    "SELECT SUM(CASE action WHEN 'SIGNED_IN' THEN 1 WHEN 'SIGNED_OUT' THEN -1 END) FROM audit_log"))
                    .as("sessions by the audit log")
                    .isEqualTo(deployment.query("SELECT COUNT(*) FROM sessions"));
        }
    }

    private void fillTheDisk() {
        assertThatThrownBy(() -> {
                    try (OutputStream out = Files.newOutputStream(filler)) {
                        // Bounded, in case the folder is on a real disk.
                        for (int page = 0; page < 1 << 18; page++) {
                            out.write(new byte[4096]);
                        }
                    }
                })
                .isInstanceOf(IOException.class);
    }

    private static void recovers(PorteroProcess node, Soak.Event repair) throws Exception {
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> node.http().get("/health/ready").is(503));
        repair.happen();
        await().atMost(Soak.OUTAGE)
                .untilAsserted(() -> node.http().get("/health/ready").is(200));
    }
}
