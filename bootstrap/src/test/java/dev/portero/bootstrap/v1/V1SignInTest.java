package dev.portero.bootstrap.v1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class V1SignInTest extends V1EndToEnd {
    private Answer apply(String who, String password) {
        return http.post("/v1/accounts", "email", who, "password", password, "name", "Ana");
    }

    @Test
    void registersVerifiesAndSignsIn() {
        String who = address();
        apply(who, PASSWORD).is(202);
        problem(signIn(who, PASSWORD), 403, "email_not_verified");
        String late = mail.token(who, "verify-email");
        after(Duration.ofDays(1));
        problem(http.post("/v1/accounts/verify", "token", late), 422, "token_expired");
        http.post("/v1/accounts/resend-verification", "email", who).is(202);
        String token = mail.token(who, "verify-email");
        http.post("/v1/accounts/verify", "token", token).is(204);
        problem(http.post("/v1/accounts/verify", "token", token), 422, "invalid_token");
        Answer tokens =
                tokens(who).has("token_type", "Bearer").has("expires_in", 900).has("user/email", who);
        assertThat(bearer(tokens).get("/v1/me").is(200).json()).isEqualTo(tokens.at("user"));
    }

    @Test
    void aTakenAddressGetsTheSameAnswerAndItsOwnerIsTold() {
        String who = created("user");
        assertThat(apply(who, NEW_PASSWORD).is(202).body()).isEmpty();
        mail.take(who, "You already have an account");
        problem(signIn(who, NEW_PASSWORD), 401, "invalid_credentials");
        tokens(who);
    }

    @Test
    void knownAndUnknownAddressesFailAndLockAlike() {
        Function<String, List<String>> probe = who -> Stream.generate(() -> signIn(who, "wrong-one"))
                .limit(6)
                .map(answer -> answer.status() + " " + answer.header("Retry-After") + answer.body())
                .toList();
        String known = account();
        List<String> answers = probe.apply(known);
        assertThat(answers.get(3)).startsWith("401 null");
        assertThat(answers.get(4)).startsWith("429 900").contains("\"locked\"");
        assertThat(probe.apply(address())).isEqualTo(answers);
        login(known, PASSWORD).is(429);
    }

    @Test
    void aCodeIsBoundToItsChallengeAndItsApi() {
        String who = twoFactorAccount();
        String old = signIn(who, PASSWORD)
                .is(200)
                .hasOnly("", "challenge", "methods")
                .has("methods", List.of("email"))
                .text("challenge");
        String oldCode = mail.code(who);
        String challenge = signIn(who, PASSWORD).text("challenge");
        String code = mail.code(who);
        problem(answer(old, "email", code), 401, "challenge_expired");
        problem(answer(challenge, "email", oldCode), 401, "invalid_code");
        problem(answer(challenge, "sms", code), 422, "invalid_fields");
        verifyOtp(who, code).is(401);
        http.post("resend-otp", "correo", who).is(200, "Si el correo existe, recibirás un nuevo código.");
        String token = answer(challenge, "email", code).is(201).text("access_token");
        assertThat(claims(token).get("amr").toString()).isEqualTo("[\"pwd\",\"otp\",\"mfa\"]");
        problem(answer(challenge, "email", code), 401, "challenge_expired");
    }

    @Test
    void problemsFollowAcceptLanguageAndKeepTheirCode() {
        Answer english =
                problem(http.post("/v1/accounts", "email", "nobody", "password", "password"), 422, "invalid_fields");
        assertThat(english.at("errors")
                        .valueStream()
                        .map(error -> error.get("field").asString() + " "
                                + error.get("code").asString()))
                .containsExactly("email malformed", "password password_too_common", "name required");
        Answer spanish = problem(http.with("Accept-Language", "es-MX,es;q=0.9").get("/v1/me"), 401, "unauthenticated");
        assertThat(spanish.text("detail")).startsWith("El token");
        assertThat(spanish.header("Content-Language")).isEqualTo("es");
        problem(http.get("/v1/nothing"), 404, "not_found");
        problem(http.raw("POST", "/v1/sessions", "{".getBytes(UTF_8)), 400, "malformed_body");
    }

    @Test
    void resetsByLink() {
        String who = account();
        Answer before = tokens(who);
        http.post("/v1/password-resets", "email", address()).is(202);
        http.post("/v1/password-resets", "email", who).is(202);
        String token = mail.token(who, "recover-password");
        http.post("/v1/password-resets/confirm", "token", token, "password", NEW_PASSWORD)
                .is(204);
        problem(http.post("/v1/password-resets/confirm", "token", token, "password", PASSWORD), 422, "invalid_token");
        bearer(before).get("/v1/check").is(401);
        refresh(before).is(401);
        signIn(who, NEW_PASSWORD).is(201);
    }
}
