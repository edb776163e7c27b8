package dev.portero.bootstrap.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.crypto.factor.Rfc6238Codes;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.RelyingApp;
import dev.portero.domain.value.Secret;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Opens a database made by each release, at the time it was made. These files are never regenerated. */
class ReleasedDataTest {
    static File[] releases() {
        return new File("src/test/resources/releases").listFiles();
    }

    static Stream<Arguments> onEachDatabase() {
        return Stream.of(releases())
                .flatMap(release -> Stream.of(Dialect.SQLITE, Dialect.POSTGRESQL, Dialect.MARIADB)
                        .map(dialect -> Arguments.of(release, dialect)));
    }

    @ParameterizedTest
    @MethodSource("onEachDatabase")
    void everyCredentialStillWorks(File release, Dialect dialect, @TempDir Path folder)
            throws IOException, SQLException {
        JsonNode known = Answer.JSON.readTree(new File(release, "credentials.json"));
        Function<String, String> value = name -> known.required(name).asString();

        try (Servers servers = new Servers(folder);
                Deployment deployment = new Deployment(
                        folder,
                        "secret",
                        value.apply("secret"),
                        "database.url",
                        servers.holding(release.toPath().resolve("portero.db"), dialect));
                Backend backend = new Backend(deployment, "app")) {
            Instant then = Instant.parse(value.apply("made_at")).plusSeconds(90);
            deployment.clock.advance(Duration.between(deployment.clock.instant(), then));
            Http http = deployment.start().http();

            http.post("login", "email", "ana@example.org", "password", value.apply("password"))
                    .is(200)
                    .has("user/name", "Ana Núñez");
            Stream.of("opaque_token", "jwt", "access_token")
                    .forEach(token -> http.bearer(value.apply(token))
                            .get("/v1/me")
                            .is(200)
                            .has("attributes/school", "7"));
            http.bearer(value.apply("revoked_token")).get("/v1/check").is(401);
            http.post("/v1/sessions/refresh", "refresh_token", value.apply("refresh_token"))
                    .is(200);
            http.post("/v1/sessions/key-file", "email", "ana@example.org", "key", value.apply("key_file"))
                    .is(201);
            // Mail that was still in the outbox leaves, and its code works.
            http.post("verify-code", "email", "ana@example.org", "code", deployment.mail.code("ana@example.org"))
                    .is(200);

            // Its hash is sealed, since it holds a pepper.
            if (known.has("imported_password")) {
                http.post("/v1/sessions", "email", "ivo@example.org", "password", value.apply("imported_password"))
                        .is(201)
                        .has("user/external_id", "user_2i");
                assertThat(deployment
                                .command("", "user", "export", "--format", "jsonl")
                                .out())
                        .contains("\"blocked_until\":\"2100-01-01T00:00:00Z\"");
            }

            if (known.has("api_key")) {
                Http key = http.bearer(value.apply("api_key"));
                assertThat(key.get("/v1/check").is(200).header("X-User-Groups")).isEqualTo("staff");
                new RelyingApp(value.apply("client_id"), value.apply("client_secret"), http)
                        .call(
                                "token",
                                "grant_type",
                                "refresh_token",
                                "refresh_token",
                                value.apply("client_refresh_token"))
                        .is(200);
                assertThat(deployment.query("SELECT subject FROM identities")).containsExactly("luz-1");
                long id = key.get("/v1/me").at("id").asLong();
                Deployment.eventually().until(() -> backend.types(id).contains("account.created"));
            }
            if (known.has("suspended")) {
                String link = deployment.mail.take(value.apply("suspended"), "confirm-recovery-email\\?token=(\\w+)");
                http.post("/v1/accounts/confirm-recovery-email", "token", link).is(204);
                assertThat(deployment
                                .command("", "user", "export", "--format", "jsonl")
                                .out()
                                .lines())
                        .filteredOn(row -> row.contains("\"holder\""))
                        .anyMatch(row -> row.contains(value.apply("unproved")));
                long id = Long.parseLong(deployment
                        .query("SELECT id FROM accounts WHERE email = '" + value.apply("unproved") + "'")
                        .getFirst());
                Deployment.eventually().until(() -> backend.types(id).contains("account.verified"));
            }

            String appCode = new Rfc6238Codes()
                    .codeAt(new Secret(value.apply("totp_secret")), then.getEpochSecond() / 30)
                    .reveal();
            Map.of("totp", appCode, "recovery_code", value.apply("recovery_code"))
                    .forEach((method, code) -> {
                        String challenge = http.post(
                                        "/v1/sessions", "email", "eva@example.org", "password", value.apply("password"))
                                .is(200)
                                .text("challenge");
                        http.post("/v1/sessions/challenge", "challenge", challenge, "method", method, "code", code)
                                .is(201);
                    });
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyExportStillImports(File release, @TempDir Path folder) throws IOException {
        List<String> exported = Files.readAllLines(release.toPath().resolve("export.jsonl"));
        for (String format : List.of("csv", "json", "jsonl")) {
            try (Deployment deployment = new Deployment(folder.resolve(format))) {
                assertThat(deployment
                                .command("", "user", "import", new File(release, "export." + format).toString())
                                .exitCode())
                        .isZero();

                // A new column goes last, so each row starts as it did.
                assertThat(deployment
                                .command("", "user", "export", "--format", "jsonl")
                                .out()
                                .lines())
                        .zipSatisfy(
                                exported,
                                (now, then) -> assertThat(now).startsWith(then.substring(0, then.length() - 1)));
            }
        }
    }
}
