package dev.portero.bootstrap.unimaps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UniMapsAccountTest extends EndToEnd {
    @Test
    void registersAndVerifiesOnce() {
        String who = address();
        register(who)
                .is(201)
                .has("email", who)
                .has("pending_id", idOf(who))
                .hasOnly("", "message", "email", "pending_id");
        register(who.toUpperCase(Locale.ROOT)).rejects("email");
        String token = mail.token(who, "verify-email");
        http.get("verify-email?token=" + token).is(405);
        http.post("verify-email", "token", "unknown").is(404);
        http.post("verify-email", "token", token).is(200).has("user/email", who);
        http.post("verify-email", "token", token).is(404);
    }

    @Test
    void registrationNamesEveryInvalidField() {
        String who = address();
        http.post(
                        "register",
                        "email",
                        "nobody",
                        "nombres",
                        7,
                        "password",
                        "password",
                        "password_confirmation",
                        "password")
                .is(422)
                .hasOnly("errors", "email", "nombres", "apellidos", "secure_email", "password");
        http.post(
                        "register",
                        "nombres",
                        "A",
                        "apellidos",
                        "B",
                        "email",
                        who,
                        "secure_email",
                        " " + who,
                        "password",
                        PASSWORD,
                        "password_confirmation",
                        PASSWORD)
                .rejects("secure_email");
    }

    @Test
    void anExpiredLinkSaysSoAndANewOneCanBeAskedFor() {
        String who = unverifiedByUniMaps();
        String late = mail.token(who, "verify-email");
        after(Duration.ofHours(24));
        http.post("verify-email", "token", late).is(422);
        http.post("resend-verification", "email", who).is(200);
        http.post("verify-email", "token", mail.token(who, "verify-email")).is(200);
        http.post("resend-verification", "email", who).is(200);
        assertThat(deployment.allMail(who)).hasSize(2);
    }

    @Test
    void showsAndRenamesTheFullUser() {
        String who = accountByUniMaps();
        Http user = signedIn(who);
        user.get("user")
                .is(200)
                .has("user/secure_email", "safe." + who)
                .has("user/two_factor_enabled", false)
                .has("user/secure_key_generated_at", null)
                .hasOnly(
                        "user",
                        "id",
                        "name",
                        "email",
                        "status",
                        "nombres",
                        "apellidos",
                        "secure_email",
                        "two_factor_enabled",
                        "secure_key_generated_at",
                        "secure_key_downloaded_at");
        user.put("update-profile", "nombres", "李 <b>😀", "email", who, "role", "admin")
                .is(200)
                .has("user/name", "李 <b>😀 López");
        user.get("user").has("user/nombres", "李 <b>😀").has("user/apellidos", "López");
        user.get("users").is(403);
    }

    @Test
    void theAddressChangesOnlyWithTheCodeThatWentToIt() {
        String who = accountByUniMaps();
        String next = address();
        Http user = signedIn(who);
        user.put("update-profile", "email", accountByUniMaps(), "name", "Lost").rejects("email");
        user.put("update-profile", "email", next, "apellidos", "Ruiz")
                .is(200)
                .has("requires_verification", true)
                .has("new_email", next);
        String code = mail.code(next);
        user.get("user").has("user/email", who).has("user/name", "María Ruiz");
        user.post("verify-email-change", "code", otherThan(code)).is(422);
        user.post("verify-email-change", "code", code).is(200).has("user/email", next);
        user.post("verify-email-change", "code", code).is(422);
        login(who, PASSWORD).is(401);
        login(next, PASSWORD).is(200);
        mail.take(who, "Tu correo electrónico cambió");
    }

    @Test
    void theAddressCodeLasts15MinutesAndLosesToAnEarlierClaim() {
        Http user = signedIn(accountByUniMaps());
        String next = address();
        user.put("update-profile", "email", next).is(200);
        String late = mail.code(next);
        after(Duration.ofMinutes(15));
        user.post("verify-email-change", "code", late).rejects("code");
        user.put("update-profile", "email", next).is(200);
        accountByUniMaps(next);
        user.post("verify-email-change", "code", mail.code(next)).rejects("email");
    }

    @Test
    void deletionEndsEverySessionAndFreesTheAddressButNotTheId() {
        String who = accountByUniMaps();
        long id = idOf(who);
        Http user = signedIn(who);
        String jwt = jwt(who);
        user.send("DELETE", "delete-account").is(200);
        user.get("user").is(401);
        assertThat(idOf(accountByUniMaps(who))).isGreaterThan(id);
        http.bearer(jwt).get("/me").is(401);
        assertThat(deployment.query("SELECT client_address FROM audit_log WHERE account_id = " + id))
                .containsOnly("");
    }

    @Test
    void onlyAnAdministratorBlocksAndUnblocks() {
        String who = accountByUniMaps();
        Http user = signedIn(who);
        Http admin = admin();
        String path = "/api/admin/users/" + idOf(who);
        http.post(path + "/block").is(401);
        user.post(path + "/block").is(403);
        admin.post(path + "/block").is(200).has("user/status", "bloqueado");
        admin.post(path + "/unblock").is(200).has("user/status", "activo");
        user.get("user").is(401);
        signedIn(who).get("user").is(200);
        List.of("999999", "0", "abc", "99999999999999999999")
                .forEach(id -> admin.post("/api/admin/users/" + id + "/block").is(404));
    }

    @Test
    void anInvalidFieldIsToldOnceAndInWords() {
        String who = accountByUniMaps();
        List<Answer> answers = List.of(
                register(who).is(422, "El correo ya está registrado"),
                http.post("register", "email", who),
                http.post(
                        "register",
                        "email",
                        "x",
                        "secure_email",
                        7,
                        "nombres",
                        "n".repeat(300),
                        "apellidos",
                        "\0",
                        "password",
                        "short"),
                http.post(
                        "register",
                        "email",
                        who,
                        "secure_email",
                        who,
                        "nombres",
                        "A",
                        "apellidos",
                        "B",
                        "password",
                        PASSWORD,
                        "password_confirmation",
                        PASSWORD),
                http.post("reset-password", "email", who, "password", "password"),
                http.post("login-with-key", "email", who),
                http.post("verify-email"),
                signedIn(who).put("update-profile", "name", 7),
                signedIn(who).post("verify-email-change", "code", "123456"));

        for (Answer answer : answers) {
            List<String> shown = Stream.concat(
                            Stream.of(answer.is(422).text("message")),
                            answer.at("errors")
                                    .valueStream()
                                    .flatMap(JsonNode::valueStream)
                                    .map(JsonNode::asString))
                    .toList();
            assertThat(shown)
                    .hasSizeGreaterThan(1)
                    .doesNotHaveDuplicates()
                    .noneMatch(
                            text -> text.matches(".*(_|email|password|name|nombres|apellidos|code|token|el dato).*"));
        }
    }
}
