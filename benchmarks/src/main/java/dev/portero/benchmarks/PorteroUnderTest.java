package dev.portero.benchmarks;

import dev.portero.adapters.crypto.password.Argon2Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Portero as the unpacked release runs it: with its request log, and its defaults but for those set here. {@code settings} gets the port. */
record PorteroUnderTest(
        Path folder, String databaseUrl, Argon2Parameters hashing, IntFunction<Map<String, String>> settings)
        implements Contender {
    static final String LAUNCHER = "benchmarks/target/release/portero";
    private static final String JSON = "application/json";
    private static final String NUMBERS =
            "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ?) ";
    private static final String FAR_FUTURE = "4102444800000";

    static PorteroUnderTest onSqlite(Path folder, Map<String, String> settings) throws IOException {
        return new PorteroUnderTest(
                Files.createDirectories(folder),
                "jdbc:sqlite:" + folder.resolve("portero.db"),
                Hashes.PORTEROS,
                port -> settings);
    }

    @Override
    public Server start() {
        int port = Server.freePort();
        return new Server(command(port, "serve"), folder.resolve(port + ".log"), port, "/health/ready");
    }

    /** Returns the line for {@link Workload#clientCredentials}. */
    Path registerService() throws IOException {
        String said = Programs.output(
                command(Server.freePort(), "client", "create", "--name", "Benchmark", "--service", "--json"));
        JsonNode client = new JsonMapper().readTree(said.substring(said.indexOf('{')));
        return Files.writeString(
                folder.resolve("service"),
                "client_id=" + client.required("client_id").asString() + "&client_secret="
                        + client.required("client_secret").asString());
    }

    private ProcessBuilder command(int port, String... arguments) {
        ProcessBuilder program = new ProcessBuilder(
                Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments)).toList());
        program.environment().keySet().removeIf(name -> name.startsWith("PORTERO_"));
        program.environment()
                .putAll(Map.of(
                        "PORTERO_SERVER_PORT",
                        Integer.toString(port),
                        "PORTERO_DATA_DIR",
                        folder.toString(),
                        "PORTERO_DATABASE_URL",
                        databaseUrl,
                        "PORTERO_V1_ACCESS_TTL",
                        TOKEN_SECONDS + "s",
                        "PORTERO_PASSWORD_MEMORY_KIB",
                        Integer.toString(hashing.memoryKib()),
                        "PORTERO_PASSWORD_ITERATIONS",
                        Integer.toString(hashing.iterations())));
        program.environment().putAll(settings.apply(port));
        return program;
    }

    /** Makes the schema and fills it: as many sessions as accounts, and a blacklist entry for every tenth. */
    void seed(int accounts) throws SQLException {
        start().close();
        execute(
                NUMBERS
                        + "INSERT INTO accounts (id, email, email_key, language, name, mailed_factor, role, verified_at, approval, blocked, created_at, updated_at, password_hash)"
                        + " SELECT n, 'user' || n || '@example.org', 'user' || n || '@example.org', 'en', 'User ' || n, 'OFF', 'user', 0, 'APPROVED', 0, 0, 0, ? FROM numbers",
                accounts,
                Hashes.phc(hashing));
        execute(
                NUMBERS
                        + "INSERT INTO sessions (session_id, account_id, form, generation, proofs, client_address, user_agent, opened_at, seen_at, renewable_until, expires_at)"
                        + " SELECT n * 9000000000000, n, 'SIGNED', 0, 'PASSWORD', '', '', 0, 0, 0, " + FAR_FUTURE
                        + " FROM numbers",
                accounts);
        execute(
                NUMBERS
                        + "INSERT INTO blacklist (entry, starts_at, expires_at, version) SELECT 'session:' || (n * 90000000000000 + 1), 0, "
                        + FAR_FUTURE + ", 0 FROM numbers",
                accounts / 10);
        execute("UPDATE account_sequence SET last_id = ?", accounts);
    }

    void execute(String sql, Object... values) throws SQLException {
        try (Connection connection = DriverManager.getConnection(databaseUrl);
                var statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.execute();
        }
    }

    @Override
    public Workload signIn(Path addresses) {
        return new Workload(
                addresses,
                "POST",
                "/v1/sessions",
                JSON,
                "{\"email\":\"%s\",\"password\":\"" + PASSWORD + "\"}",
                201,
                "access_token",
                false);
    }

    @Override
    public Workload currentUser(Path accessTokens) {
        return Workload.bearer(accessTokens, "/v1/me", "@example.org");
    }

    @Override
    public Workload refresh(Path refreshTokens) {
        return new Workload(
                refreshTokens,
                "POST",
                "/v1/sessions/refresh",
                JSON,
                "{\"refresh_token\":\"%s\"}",
                200,
                "access_token",
                true);
    }

    static Workload check(Path accessTokens) {
        return Workload.bearer(accessTokens, "/v1/check", "X-User-Id");
    }
}
