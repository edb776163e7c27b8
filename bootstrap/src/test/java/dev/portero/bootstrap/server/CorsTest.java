package dev.portero.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorsTest extends EndToEnd {
    private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

    private Answer preflight(String origin) {
        return http.with("Origin", origin)
                .with("Access-Control-Request-Method", "PUT")
                .with("Access-Control-Request-Headers", "authorization,content-type")
                .send("OPTIONS", "update-profile");
    }

    @Test
    void anAllowedOriginCanSendABearerTokenAndReadTheHeadersOfErrorsToo() {
        Answer preflight = preflight("https://app.example.org").is(204);
        assertThat(preflight.header(ALLOW_ORIGIN)).isEqualTo("https://app.example.org");
        assertThat(preflight
                        .response()
                        .headers()
                        .allValues("Access-Control-Allow-Headers")
                        .toString())
                .contains("authorization", "content-type");
        Answer answer =
                http.with("Origin", "https://app.example.org").get("/me").is(401);
        assertThat(answer.header(ALLOW_ORIGIN)).isEqualTo("https://app.example.org");
        assertThat(answer.header("Access-Control-Expose-Headers")).contains("Authorization", "Retry-After");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example.org",
                "https://app.example.org.other.example",
                "http://app.example.org",
                "http://localhost:5173",
                "null"
            })
    void noOtherOriginCan(String origin) {
        assertThat(preflight(origin).header(ALLOW_ORIGIN)).isNull();
        assertThat(http.with("Origin", origin).get("/me").header(ALLOW_ORIGIN)).isNull();
    }

    @Test
    void developmentAllowsLocalOriginsAndKeepsMailLocal() {
        deployment.stop();
        deployment.start(true);
        assertThat(preflight("http://localhost:5173").header(ALLOW_ORIGIN)).isEqualTo("http://localhost:5173");
        assertThat(preflight("http://localhost.other.example").header(ALLOW_ORIGIN))
                .isNull();
        assertThat(deployment.allMail(unverified())).isEmpty();
        assertThat(deployment.folder.resolve("inbox")).isNotEmptyDirectory();
        deployment.restart();
    }
}
