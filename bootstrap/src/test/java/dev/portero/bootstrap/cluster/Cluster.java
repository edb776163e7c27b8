package dev.portero.bootstrap.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.jdbc.PostgresServer;
import dev.portero.adapters.provider.ProviderType;
import dev.portero.adapters.redis.RedisProcess;
import dev.portero.application.contract.Race;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Two Portero processes, started together on one empty PostgreSQL, one Redis and one SMTP server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Cluster {
    static final String PASSWORD = "tiza-verde-4817";

    PostgresServer postgres;
    RedisProcess redis;
    Deployment deployment;
    Campus campus;
    List<PorteroProcess> nodes;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        postgres = new PostgresServer(folder.resolve("postgres"));
        redis = new RedisProcess(folder);
        deployment = new Deployment(
                folder,
                "database.url",
                postgres.newDatabase(),
                "redis.url",
                redis.url(),
                "secret",
                "one secret that both of the nodes share");
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
        deployment.set("server.public-url", "https://id.example.org");
        nodes = newNodes();
        Race.of(2, n -> {
            try {
                return nodes.get(n).start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    List<PorteroProcess> newNodes() {
        return List.of(new PorteroProcess(deployment), new PorteroProcess(deployment));
    }

    @AfterAll
    void stop() throws IOException {
        nodes.forEach(PorteroProcess::close);
        campus.close();
        deployment.close();
        redis.close();
        postgres.close();
    }

    /** The nodes in turn. */
    Http node(int n) {
        return nodes.get(n % 2).http();
    }

    String account() {
        return account(deployment);
    }

    static String account(Deployment deployment) {
        String who = Samples.address().toString();
        assertThat(deployment
                        .command(PASSWORD, "user", "create", "--email", who, "--name", "Ana", "--password-stdin")
                        .err())
                .isEmpty();
        return who;
    }

    Answer signIn(Http node, String who) {
        return node.post("/v1/sessions", "email", who, "password", PASSWORD);
    }

    String accessToken(String who) {
        return signIn(node(0), who).is(201).text("access_token");
    }

    String revokedToken(String who) {
        String token = accessToken(who);
        node(0).bearer(token).send("DELETE", "/v1/sessions/current").is(204);
        return token;
    }

    void everyNodeAnswers(int status, String token) {
        nodes.forEach(node -> node.http().bearer(token).get("/v1/check").is(status));
    }

    String otp(String who) {
        node(0).post("login", "correo", who, "password", PASSWORD).is(200);
        return deployment.mail.code(who);
    }
}
