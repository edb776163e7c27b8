package dev.portero.bootstrap.v1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class V1AccountTest extends V1EndToEnd {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "PUT /v1/me/password",
                "POST /v1/me/email",
                "DELETE /v1/me",
                "PUT /v1/me/email-factor",
                "DELETE /v1/me/email-factor",
                "POST /v1/me/key-file",
                "POST /v1/me/totp",
                "DELETE /v1/me/totp",
                "POST /v1/me/recovery-codes",
                "POST /v1/me/passkeys/options",
                "DELETE /v1/me/passkeys/x",
                "DELETE /v1/me/key-file",
                "PUT /v1/me/recovery-email",
                "DELETE /v1/me/recovery-email"
            })
    void aChangeAsksForThePasswordUnderTheLockout(String route) {
        Http user = session(created("user"));
        String before = user.get("/v1/me").body();
        String[] parts = route.split(" ", -1);
        Function<String, Answer> attempt = password ->
                user.send(parts[0], parts[1], "password", password, "new_password", NEW_PASSWORD, "email", address());
        problem(attempt.apply(null), 422, "invalid_fields");
        IntStream.range(0, 4).forEach(n -> problem(attempt.apply("wrong-one"), 403, "wrong_password"));
        problem(attempt.apply("wrong-one"), 429, "locked");
        problem(attempt.apply(PASSWORD), 429, "locked");
        assertThat(user.get("/v1/me").body()).isEqualTo(before);
    }

    @Test
    void aNewPasswordEndsTheOtherSessionsAndPendingCodes() {
        String who = account();
        Http user = session(who);
        Http other = signedIn(who);
        String code = resetCode(who);
        user.put("/v1/me/password", "password", PASSWORD, "new_password", NEW_PASSWORD)
                .is(204);
        other.get("/v1/me").is(401);
        user.get("/v1/me").is(200);
        reset(who, code, PASSWORD).is(422);
        signIn(who, NEW_PASSWORD).is(201);
        mail.take(who, "Tu contraseña cambió");
    }

    @Test
    void changingTheMailedFactorEndsTheOtherSessions() {
        String who = account();
        Http user = session(who);
        Http other = session(who);
        user.put("/v1/me/email-factor", "password", PASSWORD).is(204);
        other.get("/v1/me").is(401);
        user.get("/v1/me").has("second_factor/email", true);
        jwtLogin(who, PASSWORD).is(403);
        user.send("DELETE", "/v1/me/email-factor", "password", PASSWORD).is(204);
        tokens(who);
    }

    @Test
    void movesToANewAddressWithoutTellingWhetherOneIsTaken() {
        Http user = session(account());
        String next = address();
        user.post("/v1/me/email", "email", account(), "password", PASSWORD).is(202);
        user.post("/v1/me/email", "email", next, "password", PASSWORD).is(202);
        String token = mail.token(next, "confirm-email");
        http.post("/v1/accounts/confirm-email", "token", token).is(204);
        problem(http.post("/v1/accounts/confirm-email", "token", token), 422, "invalid_token");
        user.send("PATCH", "/v1/me", "name", "Ana 李", "language", "en", "role", "admin")
                .is(200)
                .has("email", next)
                .has("name", "Ana 李")
                .has("language", "en")
                .has("role", "user");
    }

    @Test
    void keyFilesAreMadeMailedAndRemoved() {
        String who = created("user");
        Http user = session(who);
        Function<String, Answer> withKey = key -> http.post("/v1/sessions/key-file", "email", who, "key", key);
        String unknown = http.post("/v1/sessions/key-file", "email", address(), "key", "x")
                .body();
        assertThat(problem(withKey.apply("x"), 401, "invalid_key").body()).isEqualTo(unknown);
        withKey.apply(user.post("/v1/me/key-file", "password", PASSWORD).is(201).text("key"))
                .is(201);
        user.put("/v1/me/recovery-email", "email", who, "password", PASSWORD).is(422);
        user.put("/v1/me/recovery-email", "email", "safe." + who, "password", PASSWORD)
                .is(204);
        http.post("/v1/accounts/mail-key-file", "email", who).is(202);
        String mailed = mail.keyFile("safe." + who);
        withKey.apply(mailed).is(201);
        String pending = mailedKey(who);
        user.send("DELETE", "/v1/me/recovery-email", "password", PASSWORD).is(204);
        withKey.apply(pending).is(401);
        user.send("DELETE", "/v1/me/key-file", "password", PASSWORD).is(204);
        withKey.apply(mailed).is(401);
    }

    @Test
    void theOwnerReadsTheAccountsHistoryAndCanDeleteIt() {
        String who = created("user");
        admin().post("/v1/admin/users/" + idOf(who) + "/unlock").is(200);
        signIn(who, "wrong-one");
        Http user = session(who);
        Answer page = user.get("/v1/me/events?limit=2")
                .is(200)
                .has("events/0/action", "signed_in")
                .has("events/1/action", "sign_in_failed")
                .has("events/1/address", "127.0.0.1");
        user.get("/v1/me/events?limit=2&cursor=" + page.text("next_cursor"))
                .has("events/0/action", "unlocked")
                .has("events/0/address", "")
                .has("events/1/action", "created")
                .has("next_cursor", null);
        user.send("DELETE", "/v1/me", "password", PASSWORD).is(204);
        user.get("/v1/check").is(401);
        signIn(who, PASSWORD).is(401);
    }
}
