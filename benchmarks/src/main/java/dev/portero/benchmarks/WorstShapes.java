package dev.portero.benchmarks;

import dev.portero.adapters.crypto.password.Argon2Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends every documented route its worst shapes, at the size limit and at a tenth of it, and takes the server's processor time. */
final class WorstShapes {
    private static final double MAX_MILLIS = 50;
    private static final double MAX_GROWTH = 10;

    /** A result that would lead its row or miss the target is the median of this many more. */
    private static final int REPEATS = 9;

    /** Linux adds up a thread's time when it stops running. */
    private static final Duration SETTLING = Duration.ofMillis(1);

    private static final String JSON = "application/json";

    private record Cost(String what, double tenth, double full) {
        double growth() {
            return full / tenth;
        }

        static Cost median(List<Cost> costs) {
            Function<ToDoubleFunction<Cost>, Double> middle =
                    figure -> costs.stream().mapToDouble(figure).sorted().toArray()[costs.size() / 2];
            return new Cost(costs.getFirst().what(), middle.apply(Cost::tenth), middle.apply(Cost::full));
        }
    }

    private final Server server;
    private final Wire wire;
    private final Map<String, List<Cost>> byKind = new TreeMap<>();
    private String token;

    private WorstShapes(Server server) {
        this.server = server;
        this.wire = new Wire(server.port);
        this.token = signIn(server);
    }

    /** The hash is set to next to nothing, so that what is measured is the cost beside it. */
    static Table run(Path folder) throws IOException, SQLException {
        Path data = Files.createDirectories(folder.resolve("shapes"));
        PorteroUnderTest portero = new PorteroUnderTest(
                data,
                "jdbc:sqlite:" + data.resolve("portero.db"),
                Argon2Parameters.argon2id(8, 1),
                port -> Map.of(
                        "PORTERO_LIMITS_PER_ADDRESS", "0",
                        "PORTERO_LOCKOUT_ATTEMPTS", "1000000",
                        "PORTERO_POLICY_PASSWORDLESS", "true",
                        "PORTERO_SERVER_TRUSTED_PROXIES", "127.0.0.1",
                        "PORTERO_CORS_ORIGINS", "https://*.example.org",
                        "PORTERO_PROVIDERS_CAMPUS_ISSUER", "http://127.0.0.1:" + port,
                        "PORTERO_PROVIDERS_CAMPUS_CLIENT_ID", "portero"));
        portero.seed(2);
        portero.execute("UPDATE accounts SET role = 'admin' WHERE id = 1");
        try (Server server = portero.start()) {
            return new WorstShapes(server).measure();
        }
    }

    private Table measure() throws IOException {
        Map<String, String> usual = usualValues();
        List<Operation> operations = Operation.allIn(JsonMapper.shared().readTree(server.read("/openapi.json")));
        for (Operation operation : operations) {
            for (Shapes.Shape shape : Shapes.of(operation, usual)) {
                note(operation, shape);
            }
        }
        Table table = new Table(
                "shapes", List.of("Kind", "Shapes", "Costliest, at the limit", "Most growth from a tenth", "Target"));
        byKind.forEach((kind, costs) -> {
            Cost costliest = Collections.max(costs, Comparator.comparingDouble(Cost::full));
            Cost steepest = Collections.max(costs, Comparator.comparingDouble(Cost::growth));
            table.line(
                    kind,
                    Report.format("%,d", costs.size()),
                    Report.format("%.1f ms: %s", costliest.full(), costliest.what()),
                    Report.format("%.1f times: %s", steepest.growth(), steepest.what()),
                    costliest.full() <= MAX_MILLIS && steepest.growth() <= MAX_GROWTH ? "Met" : "Missed");
        });
        Report.line("Routes", Integer.toString(operations.size()));
        return table;
    }

    private void note(Operation operation, Shapes.Shape shape) throws IOException {
        List<Cost> costs = byKind.computeIfAbsent(shape.kind(), first -> new ArrayList<>());
        Cost cost = cost(operation, shape);
        if (leads(cost, costs, Cost::full) || leads(cost, costs, Cost::growth) || misses(cost)) {
            List<Cost> repeats = new ArrayList<>();
            while (repeats.size() < REPEATS) {
                repeats.add(cost(operation, shape));
            }
            cost = Cost.median(repeats);
        }
        costs.add(cost);
        if (misses(cost)) {
            Report.line(
                    "Over the target",
                    Report.format("%.1f ms, and %.1f ms at a tenth: %s", cost.full(), cost.tenth(), cost.what()));
        }
    }

    private static boolean misses(Cost cost) {
        return cost.full() > MAX_MILLIS || cost.growth() > MAX_GROWTH;
    }

    private static boolean leads(Cost cost, List<Cost> others, ToDoubleFunction<Cost> figure) {
        return others.stream().allMatch(other -> figure.applyAsDouble(other) < figure.applyAsDouble(cost));
    }

    private Cost cost(Operation operation, Shapes.Shape shape) throws IOException {
        return new Cost(
                "`" + operation + "`, " + shape.name(),
                millis(shape.atPercent().apply(10)),
                millis(shape.atPercent().apply(100)));
    }

    private double millis(Wire.Request request) throws IOException {
        boolean anonymous =
                request.headers().contains("Authorization") || request.target().startsWith("/oauth/");
        Wire.Request sent = anonymous ? request : request.with("Authorization: Bearer " + token + "\r\n");
        long before = server.usage().requestNanos();
        int status = wire.send(sent);
        LockSupport.parkNanos(SETTLING.toNanos());
        long after = server.usage().requestNanos();
        if (status >= 500) {
            throw new IllegalStateException(request.method() + " " + request.target() + " answered " + status);
        }
        if (status / 100 == 2 && request.target().matches("(?s)[^?]*(logout|current).*")) {
            token = signIn(server);
            LockSupport.parkNanos(SETTLING.toNanos());
        }
        return (double) Math.max(1, after - before) / 1e6;
    }

    private Map<String, String> usualValues() {
        JsonNode client = JsonMapper.shared()
                .readTree(server.post(
                        "/v1/admin/clients",
                        "{\"name\": \"Wiki\", \"redirect_uris\": [\"https://wiki.example.org/\"]}",
                        "Authorization",
                        "Bearer " + token));
        Map<String, String> usual = new HashMap<>();
        Map.of(
                        "user2@example.org", "email correo",
                        "other@example.org", "secure_email",
                        "not the password", "password password_confirmation new_password newPassword",
                        "Ana", "name nombre nombres apellidos",
                        "123456", "code codigo token challenge key secure_key_content code_verifier refresh_token",
                        "code", "response_type",
                        "totp", "method",
                        "refresh_token", "grant_type",
                        "https://wiki.example.org/", "redirect_uri post_logout_redirect_uri")
                .forEach((value, names) -> Stream.of(names.split(" ", -1)).forEach(name -> usual.put(name, value)));
        Stream.of("client_id", "client_secret")
                .forEach(name -> usual.put(name, client.required(name).asString()));
        return usual;
    }

    private static String signIn(Server server) {
        return JsonMapper.shared()
                .readTree(server.post(
                        "/v1/sessions",
                        "{\"email\": \"user1@example.org\", \"password\": \"" + Contender.PASSWORD + "\"}",
                        "Content-Type",
                        JSON))
                .required("access_token")
                .asString();
    }
}
