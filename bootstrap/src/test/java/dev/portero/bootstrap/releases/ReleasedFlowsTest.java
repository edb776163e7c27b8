package dev.portero.bootstrap.releases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.provider.ProviderType;
import dev.portero.bootstrap.harness.Agent;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.RelyingApp;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Finishes what was under way when a server of schema 8 stopped. It sealed its values by position, without names. */
class ReleasedFlowsTest {
    private static final Path RELEASE = Path.of("src/test/resources/releases/schema-8");

    @ParameterizedTest
    @EnumSource(value = Dialect.class, names = "MYSQL", mode = EnumSource.Mode.EXCLUDE)
    void cookiesCodesAndWaitingRequestsStillWork(Dialect dialect, @TempDir Path folder)
            throws IOException, SQLException {
        JsonNode known = Answer.JSON.readTree(RELEASE.resolve("flows.json"));
        UnaryOperator<String> value = name -> known.required(name).asString();
        try (Servers servers = new Servers(folder);
                Deployment deployment = new Deployment(
                        folder,
                        "secret",
                        value.apply("secret"),
                        "server.public-url",
                        "https://id.example.org",
                        "database.url",
                        servers.holding(RELEASE.resolve("flows.db"), dialect));
                Campus campus = new Campus(deployment, "campus", ProviderType.OIDC)) {
            deployment.clock.advance(Duration.between(
                    deployment.clock.instant(),
                    Instant.parse(value.apply("made_at")).plusSeconds(10)));
            Http http = deployment.start().http();
            RelyingApp app = new RelyingApp(value.apply("client_id"), value.apply("client_secret"), http);
            Http user = http.bearer(value.apply("access_token"));
            Agent browser = new Agent(http.with("Cookie", value.apply("cookie")));

            Answer tokens = app.redeem(value.apply("code")).is(200).has("scope", RelyingApp.EVERYTHING);
            http.get(value.apply("waiting_request"))
                    .is(200)
                    .has("login_hint", "ana@example.org")
                    .has("language", "es");
            user.post(value.apply("waiting_request") + "/approve").is(200);
            assertThat(RelyingApp.query(
                            app.authorize(new Agent(http.with("Cookie", value.apply("cookie"))), "prompt", "none")))
                    .containsKey("code");

            campus.redeem(new Campus.Return(Campus.PAGE + "?code=" + value.apply("provider_code"), RelyingApp.VERIFIER))
                    .is(201)
                    .has("user/email", "eva@example.org")
                    .has("user/name", "Ana Ruiz");
            assertThat(http.get("/v1/providers/campus/callback?error=access_denied&state="
                                    + value.apply("provider_state"))
                            .header("Location"))
                    .isEqualTo(Campus.PAGE + "?error=provider_declined");

            // The cookie names the browser's earlier sign-in too.
            http.bearer(value.apply("earlier_access_token")).get("/v1/me").is(200);
            browser.open("/oauth/logout?id_token_hint=" + tokens.text("id_token"));
            user.get("/v1/me").is(401);
            http.bearer(value.apply("earlier_access_token")).get("/v1/me").is(401);
        }
    }
}
