package dev.portero.bootstrap.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/**
 * Opens a database in which schema 8 kept its distrust as hashed marks. For the accounts named "logged" only the audit log
 * tells, as after the first release.
 */
class ReleasedTrustTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/schema-8");

    @ParameterizedTest
    @EnumSource(value = Dialect.class, names = "MYSQL", mode = EnumSource.Mode.EXCLUDE)
    void marksAndEventsBecomeFactsOnce(Dialect dialect, @TempDir Path folder) throws IOException, SQLException {
        JsonNode known = Answer.JSON.readTree(RELEASE.resolve("trust.json"));
        try (Servers servers = new Servers(folder);
                Deployment deployment = new Deployment(
                        folder,
                        "secret",
                        known.get("secret").asString(),
                        "policy.passwordless",
                        "true",
                        "database.url",
                        servers.holding(RELEASE.resolve("trust.db"), dialect))) {
            deployment.clock.advance(Duration.between(
                    deployment.clock.instant(),
                    Instant.parse(known.get("made_at").asString())));
            Http http = deployment.start().http().with("User-Agent", "laptop");

            http.post(
                            "/v1/accounts/verify",
                            "token",
                            known.get("verification_link").asString())
                    .is(204);
            assertThat(Stream.of("marked", "taken-back", "logged", "logged-and-reset", "honest", "pending", "passkey")
                            .filter(name ->
                                    byMailedLink(deployment, name).body().contains("reset_required")))
                    .containsExactly("marked", "logged");
            assertThat(deployment
                            .command("", "user", "export", "--format", "jsonl")
                            .out()
                            .lines())
                    .filteredOn(row -> row.contains("\"passkey:"))
                    .singleElement()
                    .asString()
                    .contains("passkey@example.org");

            http.post(
                            "/v1/password-resets/confirm",
                            "token",
                            known.get("reset_link").asString(),
                            "password",
                            "nube-lenta-9052")
                    .is(204);
            deployment.restart();
            byMailedLink(deployment, "marked").is(201);
        }
    }

    private static Answer byMailedLink(Deployment deployment, String name) {
        String who = name + "@example.org";
        deployment.http().post("/v1/sessions/email/request", "email", who).is(202);
        return deployment.http().post("/v1/sessions/email", "token", deployment.mail.token(who, "sign-in"));
    }
}
