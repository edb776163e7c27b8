package dev.portero.bootstrap.v1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each act leaves in the audit log. */
class AuditTrailTest extends FactorsEndToEnd {
    /** Oldest first, each as its action and any detail. */
    private List<String> trail(String where) {
        return deployment.query("SELECT TRIM(action || ' ' || detail) FROM audit_log WHERE " + where + " ORDER BY id");
    }

    private List<String> trail(long account) {
        return trail("account_id = " + account);
    }

    @Test
    void theOwnersChanges() {
        String who = accountByUniMaps();
        long id = idOf(who);
        Http user = session(who);
        String next = address();
        user.send("PATCH", "/v1/me", "name", "Eva").is(200);
        user.put("/v1/me/recovery-email", "email", address(), "password", PASSWORD)
                .is(204);
        user.post("/v1/me/key-file", "password", PASSWORD).is(201);
        user.put("/v1/me/email-factor", "password", PASSWORD).is(204);
        user.send("DELETE", "/v1/me/email-factor", "password", PASSWORD).is(204);
        addApp(user);
        user.post("/v1/me/email", "email", next, "password", PASSWORD).is(202);
        http.post("/v1/accounts/confirm-email", "token", mail.token(next, "confirm-email"))
                .is(204);
        user.put("/v1/me/password", "password", PASSWORD, "new_password", NEW_PASSWORD)
                .is(204);
        reset(next, resetCode(next)).is(200);
        assertThat(trail("account_id = actor_id AND account_id = " + id))
                .containsExactly(
                        "REGISTERED",
                        "ADDRESS_VERIFIED",
                        "SIGNED_IN password",
                        "PROFILE_CHANGED",
                        "RECOVERY_ADDRESS_CHANGED",
                        "KEY_FILE_CHANGED",
                        "FACTOR_CHANGED mailed_code on",
                        "FACTOR_CHANGED mailed_code off",
                        "FACTOR_CHANGED totp on",
                        "ADDRESS_CHANGED",
                        "PASSWORD_CHANGED",
                        "PASSWORD_RESET");
    }

    @Test
    void howSessionsEnd() {
        String who = created("user");
        Http user = session(who);
        user.send(
                        "DELETE",
                        "/v1/sessions/"
                                + claims(tokens(who).text("access_token"))
                                        .get("sid")
                                        .asString())
                .is(204);
        user.send("DELETE", "/v1/sessions/others").is(204);
        Http inGrace = http.bearer(jwt(who));
        inGrace.post("/logout").is(204);
        inGrace.post("/logout").is(204);
        assertThat(user.get("/v1/sessions").at("sessions")).hasSize(1);
        Answer copied = tokens(who);
        refresh(refresh(copied).is(200)).is(200);
        after(Duration.ofMinutes(1));
        refresh(copied).is(401);
        assertThat(trail(idOf(who)))
                .filteredOn(event -> !event.startsWith("SIGNED_IN"))
                .containsExactly(
                        "CREATED user",
                        "SESSIONS_ENDED one",
                        "SESSIONS_ENDED others",
                        "SIGNED_OUT",
                        "REFRESH_TOKEN_REPLAYED");
    }

    @Test
    void eachKindOfWrongSecret() {
        String who = created("user");
        Http user = session(who);
        user.post("/v1/me/key-file", "password", PASSWORD).is(201);
        signIn(who, "wrong-one").is(401);
        http.post("/v1/sessions/key-file", "email", who, "key", "x").is(401);
        verifyOtp(who, otherThan(otp(who)));
        secondStep(who, "totp", otherThan(appCode(addApp(user).secret(), 0))).is(401);
        assertThat(trail("actor_id IS NULL AND action <> 'CREATED' AND account_id = " + idOf(who)))
                .containsExactly(
                        "SIGN_IN_FAILED password",
                        "SIGN_IN_FAILED key_file",
                        "SIGN_IN_FAILED mailed_code",
                        "SIGN_IN_FAILED totp");
    }

    @Test
    void aFirstCodeThatVerifiesTheAddress() {
        String who = unverified();
        airGuideToken(who);
        assertThat(trail(idOf(who)))
                .containsExactly("REGISTERED", "ADDRESS_VERIFIED", "SIGNED_IN password mailed_code");
    }

    @Test
    void anAdministratorsChanges() {
        Http admin = admin();
        String who = address();
        admin.post("/v1/admin/invitations", "email", who, "name", "Ana").is(201);
        mail.token(who, "confirm-account");
        admin.post("/v1/admin/invitations", "email", who, "name", "Eva", "role", "teacher")
                .is(201);
        String path = "/v1/admin/users/" + idOf(who);
        admin.get(path).has("name", "Eva").has("role", "teacher");
        http.post("/v1/accounts/accept-invitation", "token", mail.token(who, "confirm-account"), "password", PASSWORD)
                .is(204);
        admin.send("PATCH", path, "role", "dean", "name", "Eva Soto").is(200);
        admin.post(path + "/reset-factors").is(200);
        admin.post(path + "/block").is(200);
        assertThat(trail(idOf(who)))
                .containsExactly(
                        "INVITED user",
                        "INVITED teacher",
                        "ADDRESS_VERIFIED",
                        "ROLE_CHANGED dean",
                        "PROFILE_CHANGED",
                        "FACTORS_RESET",
                        "BLOCKED");
    }

    @Test
    void aNewSigningKey() {
        String printed = deployment.command("", "keys", "rotate").out();
        String key = http.get("/.well-known/jwks.json").text("keys/0/kid");
        assertThat(printed).contains(key);
        assertThat(trail("action = 'KEYS_ROTATED'")).containsExactly("KEYS_ROTATED " + key);
    }
}
