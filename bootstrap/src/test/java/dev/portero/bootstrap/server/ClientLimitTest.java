package dev.portero.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClientLimitTest extends EndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"limits.per-address", "3", "server.trusted-proxies", "127.0.0.1"};
    }

    private Answer loginFrom(String client, String who) {
        return http.with("X-Forwarded-For", client).post("/login", "email", who, "password", PASSWORD);
    }

    @Test
    void failuresAndMailRequestsCountButSuccessesDoNot() {
        String who = created("user");
        Http campus = http.with("X-Forwarded-For", "192.0.2.1");
        IntStream.range(0, 6).forEach(n -> loginFrom("192.0.2.1", who).is(200));
        loginFrom("192.0.2.1", address()).is(401);
        campus.post("forgot-password", "email", address()).is(200);
        campus.post("verify-email", "token", "guess").is(404);
        assertThat(loginFrom("192.0.2.1", who).is(429).header("Retry-After")).isEqualTo("60");
        campus.post("resend-otp", "correo", who).is(429).hasOnly("", "error");
        campus.bearer(loginFrom("192.0.2.2", who).is(200).text("access_token"))
                .get("/me")
                .is(200);
        after(Duration.ofMinutes(1));
        loginFrom("192.0.2.1", who).is(200);
    }

    @Test
    void forwardedForCountsOnlyFromATrustedProxy() {
        deployment.restart("server.trusted-proxies", "10.0.0.0/8");
        assertThat(IntStream.range(0, 4)
                        .map(n -> loginFrom("192.0.2." + n, address()).status()))
                .containsExactly(401, 401, 401, 429);
        deployment.restart("server.trusted-proxies", "127.0.0.1");
    }
}
