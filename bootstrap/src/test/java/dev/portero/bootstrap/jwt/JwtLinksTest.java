package dev.portero.bootstrap.jwt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JwtLinksTest extends EndToEnd {
    private String invite(String who) {
        assertThat(deployment
                        .command(
                                "",
                                "user",
                                "invite",
                                "--email",
                                who,
                                "--name",
                                "Ana",
                                "--role",
                                "teacher",
                                "--attribute",
                                "school=N° 7")
                        .exitCode())
                .isZero();
        return mail.token(who, "confirm-account");
    }

    private Answer recover(String who, String token) {
        return http.post("/recover-password", "email", who, "token", token, "password", NEW_PASSWORD);
    }

    private String resetLink(String who) {
        http.post("/password-reset/" + who).is(204);
        return mail.token(who, "recover-password");
    }

    @Test
    void anInvitationIsConfirmedOnceAndShowsAttributesUnderTheRole() {
        String who = address();
        String token = invite(who);
        jwtLogin(who, PASSWORD).is(401);
        http.post("verify-email", "token", token).is(404);
        http.post("/confirm-account", "token", token, "password", "short").rejects("password");
        after(Duration.ofDays(7).minusSeconds(1));
        http.post("/confirm-account", "token", token, "password", PASSWORD).is(204);
        http.post("/confirm-account", "token", token, "password", NEW_PASSWORD).rejects("token");
        jwtLogin(who, PASSWORD).is(200).has("user/role", "teacher").has("user/teacher", Map.of("school", "N° 7"));
    }

    @Test
    void anExpiredInvitationCanBeSentAgain() {
        String who = address();
        String late = invite(who);
        after(Duration.ofDays(7));
        http.post("/confirm-account", "token", late, "password", PASSWORD).rejects("token");
        http.post("/confirm-account", "token", invite(who), "password", PASSWORD)
                .is(204);
    }

    @Test
    void recoversOnceWithALinkThatWrongTriesDoNotKill() {
        String who = account();
        http.post("/password-reset/" + address()).is(204);
        String token = resetLink(who);
        recover(account(), token).rejects("token");
        IntStream.range(0, 20).forEach(n -> recover(who, otherThan(token)).rejects("token"));
        recover(who, token).is(204);
        recover(who, token).rejects("token");
        jwtLogin(who, NEW_PASSWORD).is(200);
    }

    @Test
    void theRecoveryLinkLasts24Hours() {
        String who = account();
        String token = resetLink(who);
        after(Duration.ofHours(24));
        recover(who, token).rejects("token");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"a+b, a+b", "a+b, a%2Bb", "o'b, o'b", "a/b, a%2Fb", "a%41, a%2541"})
    void theAddressInThePathIsReadAsItWasSent(String local, String inPath) {
        String tail = address();
        String who = account(local + tail);
        http.post("/password-reset/" + inPath + tail).is(204);
        assertThat(URLDecoder.decode(mail.take(who, "recover-password.*&email=(\\S+)"), UTF_8))
                .isEqualTo(who);
    }

    @Test
    void theAddressChangesOnlyWhenTheNewOneConfirms() {
        String who = account();
        String next = address();
        Http user = http.bearer(jwt(who));
        user.post("/change-email", "email", account(), "password", PASSWORD).rejects("email");
        user.post("/change-email", "email", next, "password", PASSWORD).is(204);
        String token = mail.token(next, "confirm-email");
        jwtLogin(next, PASSWORD).is(401);
        http.post("/confirm-email", "email", address(), "token", token).rejects("token");
        http.post("/confirm-email", "email", next, "token", token).is(204);
        http.post("/confirm-email", "email", next, "token", token).rejects("token");
        user.get("/me").has("user/email", next);
    }

    @Test
    void guessingThePasswordThroughAChangeOfAddressLocksTheAccount() {
        String who = account();
        Http user = http.bearer(jwt(who));
        assertThat(IntStream.range(0, 5)
                        .map(n -> user.post("/change-email", "email", address(), "password", "wrong-one")
                                .status()))
                .containsExactly(401, 401, 401, 401, 429);
        jwtLogin(who, PASSWORD).is(429);
    }
}
