package dev.portero.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.portero.application.contract.FakeClock;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.cli.Main;
import dev.portero.bootstrap.cli.shared.Surroundings;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.wiring.Infrastructure;
import dev.portero.bootstrap.wiring.Portero;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.awaitility.core.ConditionFactory;

/** One Portero with its data folder, mail server and fake clock. */
public final class Deployment implements AutoCloseable {
    public record Outcome(int exitCode, String out, String err) {}

    public final FakeClock clock = new FakeClock();
    public final Mailbox mail = new Mailbox();
    public final Map<String, String> environment = new HashMap<>();
    public final Path folder;
    private final int port = Samples.freePort();
    private Portero portero;
    private Path configFile;

    /** The settings are keys and values in turn. */
    public Deployment(Path folder, String... settings) {
        this.folder = folder;
        set(
                "server.port",
                Integer.toString(port),
                "data.dir",
                folder.toString(),
                "frontend.url",
                "https://app.example.org",
                "cors.origins",
                "https://app.example.org",
                "mail.from",
                "portero@example.org",
                "mail.smtp.host",
                "127.0.0.1",
                "mail.smtp.port",
                Integer.toString(mail.port()),
                "mail.smtp.security",
                "none",
                "limits.per-address",
                "0",
                "password.memory-kib",
                "64",
                "password.iterations",
                "1");
        set(settings);
    }

    public static ConditionFactory eventually() {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(30));
    }

    public void set(String... settings) {
        for (int i = 0; i < settings.length; i += 2) {
            environment.put("PORTERO_" + settings[i].toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), settings[i + 1]);
        }
    }

    public Settings settings() {
        return Settings.load(configFile, environment);
    }

    /** Takes from the file all that does not tie a deployment to its machine. */
    public Deployment configuredBy(Path file) {
        configFile = file;
        set("frontend.url", "", "cors.origins", "", "mail.from", "");
        return this;
    }

    public Deployment start() {
        return start(false);
    }

    public Deployment start(boolean dev) {
        portero = Portero.start(settings(), dev, clock);
        return this;
    }

    public void stop() {
        if (portero != null) {
            portero.close();
        }
        portero = null;
    }

    public void restart(String... settings) {
        stop();
        set(settings);
        start();
    }

    public Portero portero() {
        return portero;
    }

    public Http http() {
        return new Http(port, Map.of());
    }

    public Outcome command(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new Surroundings(
                        environment,
                        new ByteArrayInputStream(input.getBytes(UTF_8)),
                        new PrintWriter(out, true),
                        new PrintWriter(err, true),
                        clock),
                arguments);
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    /** One round of what the server does every minute. */
    public void sweep() {
        try (Infrastructure node = Infrastructure.open(settings(), clock)) {
            node.features().cleanup().sweep().sweep();
        }
    }

    /** The first column of a query on the database. */
    public List<String> query(String sql) {

        try (Connection connection = connect();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public void execute(String sql) {
        try (Connection connection = connect();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Connection connect() throws SQLException {
        return DriverManager.getConnection(
                environment.getOrDefault("PORTERO_DATABASE_URL", "jdbc:sqlite:" + folder.resolve("portero.db")));
    }

    /** Every mail to the address, once the outbox holds none that is waiting. */
    public List<String> allMail(String to) {
        eventually()
                .until(() -> query("SELECT id FROM outbox WHERE expires_at > " + clock.millis())
                        .isEmpty());
        return mail.all(to);
    }

    @Override
    public void close() {
        stop();
        mail.close();
    }
}
