package dev.portero.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Portero alone on SQLite: the token check beside an empty route and under a flood, and a hundredfold of data. */
final class OnSqlite {
    private static final int SMALL = 10_000;
    private static final int LARGE = 1_000_000;
    private static final int SIGNED_IN = 1000;
    /** More than the hashing queue holds on this machine. */
    private static final int FLOOD = 128 * Runtime.getRuntime().availableProcessors();

    private static final Duration FLOODED = Duration.ofSeconds(15);

    private record Figures(double check, double currentUser, double refresh, double signIn) {}

    private OnSqlite() {}

    static void run(Path folder, boolean atScale) throws IOException, SQLException {
        PorteroUnderTest small = PorteroUnderTest.onSqlite(folder.resolve("small"));
        small.seed(SMALL);
        Figures few;
        try (Server server = small.start()) {
            Path accessTokens = signedIn(small, server, SMALL, "access_token");
            few = measure(small, server, accessTokens, SMALL);
            flood(small, server, accessTokens);
            try (Server empty = EmptyRoute.start(folder)) {
                double most = Wrk.WARM
                        .measure("An empty Helidon route", Workload.bearer(empty.port, accessTokens, "/empty", "ok"))
                        .rate();
                Report.atLeast("Token check, to the empty route", few.check() / most, 0.6);
            }
        }
        if (atScale) {
            compareAtScale(PorteroUnderTest.onSqlite(folder.resolve("large")), few);
        }
    }

    private static void compareAtScale(PorteroUnderTest large, Figures few) throws IOException, SQLException {
        large.seed(LARGE);
        try (Server server = large.start()) {
            Figures many = measure(large, server, signedIn(large, server, LARGE, "access_token"), LARGE);
            Report.atLeast("Token check, at 100 times the data", many.check() / few.check(), 0.8);
            Report.atLeast("Current user, at 100 times the data", many.currentUser() / few.currentUser(), 0.8);
            Report.atLeast("Refresh, at 100 times the data", many.refresh() / few.refresh(), 0.8);
            Report.atLeast("Sign-in, at 100 times the data", many.signIn() / few.signIn(), 0.8);
        }
    }

    private static Path signedIn(PorteroUnderTest portero, Server server, int accounts, String field)
            throws IOException {
        return server.collect(portero.signIn(server, portero.addresses(SIGNED_IN, accounts)), field);
    }

    private static Figures measure(PorteroUnderTest portero, Server server, Path accessTokens, int accounts)
            throws IOException {
        String name = String.format(Locale.ROOT, "SQLite, %,d accounts: ", accounts);
        Wrk wrk = Wrk.WARM;
        return new Figures(
                wrk.measure(name + "token check", portero.check(server, accessTokens))
                        .rate(),
                wrk.measure(name + "current user", portero.currentUser(server, accessTokens))
                        .rate(),
                wrk.measure(
                                name + "refresh",
                                portero.refresh(server, signedIn(portero, server, accounts, "refresh_token")))
                        .rate(),
                wrk.measure(name + "sign-in", portero.signIn(server, portero.addresses(SMALL, accounts)))
                        .rate());
    }

    private static void flood(PorteroUnderTest portero, Server server, Path accessTokens) throws IOException {
        Workload check = portero.check(server, accessTokens);
        Workload signIn = portero.signIn(server, portero.addresses(SMALL, SMALL));
        Wrk.run(signIn, FLOOD, FLOODED);
        double before = server.residentMemory();
        CompletableFuture<Measurement> signIns = CompletableFuture.supplyAsync(() -> Wrk.run(signIn, FLOOD, FLOODED));
        Measurement flooded = Wrk.run(check, Wrk.CONNECTIONS, FLOODED);
        Report.line(
                "Flood of " + FLOOD + " connections: sign-in", signIns.join().toString());
        Report.line("Flood: token check", flooded.toString());
        Report.line(
                "Flood: resident memory after one, and two",
                Math.round(before) + " MB, " + Math.round(server.residentMemory()) + " MB");
        // The first run outlasts the sign-ins that were still queued.
        Wrk.run(check, Wrk.CONNECTIONS, Duration.ofSeconds(5));
        Measurement quiet = Wrk.run(check, Wrk.CONNECTIONS, FLOODED);
        Report.line("After the flood: token check", quiet.toString());
        Report.atMost("Flooded p99, to the quiet p99", flooded.p99Millis() / quiet.p99Millis(), 5);
    }
}
