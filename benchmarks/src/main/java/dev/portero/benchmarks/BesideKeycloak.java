package dev.portero.benchmarks;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;

/** Portero and Keycloak in turn, on one PostgreSQL that syncs every commit to the disk. */
final class BesideKeycloak {
    private static final int ACCOUNTS = 1000;
    private static final int SIGNED_IN = 250;

    private record Figures(double signIn, double currentUser, double refresh, double restartSeconds, double memory) {}

    private BesideKeycloak() {}

    static void run(Path folder) throws IOException, SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setDataDirectory(folder.resolve("postgres"))
                .setLocaleConfig("encoding", "UTF8")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .start()) {
            PorteroUnderTest portero = new PorteroUnderTest(
                    Files.createDirectory(folder.resolve("portero")), database(postgres, "portero"), Hashes.KEYCLOAKS);
            portero.seed(ACCOUNTS);
            double bareHash = Hashes.rate("libsodium alone, 7 MiB, t=5", Hashes.KEYCLOAKS);
            Figures ours = measure("Portero", portero, ACCOUNTS);
            signInAtDefaults(portero.rehashed(Hashes.PORTEROS));

            KeycloakUnderTest keycloak = new KeycloakUnderTest(
                    Files.createDirectory(folder.resolve("keycloak")), database(postgres, "keycloak"));
            keycloak.seed(ACCOUNTS);
            Figures theirs = measure("Keycloak", keycloak, SIGNED_IN);

            Report.atLeast("Sign-in, to Keycloak", ours.signIn() / theirs.signIn(), 5);
            Report.atLeast("Sign-in, to the bare hash", ours.signIn() / bareHash, 0.85);
            Report.atLeast("Current user, to Keycloak", ours.currentUser() / theirs.currentUser(), 6);
            Report.atLeast("Refresh, to Keycloak", ours.refresh() / theirs.refresh(), 3);
            Report.atMost("Restart, to Keycloak", ours.restartSeconds() / theirs.restartSeconds(), 0.1);
            Report.atMost("Memory, to Keycloak", ours.memory() / theirs.memory(), 1.0 / 3);
        }
    }

    private static Figures measure(String name, Contender contender, int signedIn) throws IOException {
        try (Server server = contender.start()) {
            double restart = (double) server.startUp.toMillis() / 1e3;
            Report.line(name + ": restart until ready", restart + " s");
            Path holders = contender.addresses(signedIn, ACCOUNTS);
            Path accessTokens = server.collect(contender.signInForUserInfo(server, holders), "access_token");
            double currentUser = Wrk.LONG_WARM
                    .measure(name + ": current user", contender.currentUser(server, accessTokens))
                    .rate();
            Path refreshTokens = server.collect(contender.signIn(server, holders), "refresh_token");
            double refresh = Wrk.LONG_WARM
                    .measure(name + ": refresh", contender.refresh(server, refreshTokens))
                    .rate();
            double signIn = Wrk.WARM
                    .measure(
                            name + ": sign-in, 7 MiB, t=5",
                            contender.signIn(server, contender.addresses(ACCOUNTS, ACCOUNTS)))
                    .rate();
            Report.line(name + ": resident memory after load", Math.round(server.residentMemory()) + " MB");
            return new Figures(signIn, currentUser, refresh, restart, server.residentMemory());
        }
    }

    private static void signInAtDefaults(PorteroUnderTest portero) throws IOException {
        double bareHash = Hashes.rate("libsodium alone, 19 MiB, t=2", Hashes.PORTEROS);
        try (Server server = portero.start()) {
            double rate = Wrk.WARM
                    .measure(
                            "Portero: sign-in, 19 MiB, t=2",
                            portero.signIn(server, portero.addresses(ACCOUNTS, ACCOUNTS)))
                    .rate();
            Report.atLeast("Default sign-in, to the bare hash", rate / bareHash, 0.85);
        }
    }

    private static String database(EmbeddedPostgres postgres, String name) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        }
        return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/" + name + "?user=postgres";
    }
}
