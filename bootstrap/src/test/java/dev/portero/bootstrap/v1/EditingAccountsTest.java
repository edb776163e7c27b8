package dev.portero.bootstrap.v1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.RelyingApp;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an administrator changes on someone's behalf, groups, and a user's own data. */
class EditingAccountsTest extends FactorsEndToEnd {
    private Answer patch(String who, Object... fields) {
        return admin().send("PATCH", "/v1/admin/users/" + idOf(who), fields);
    }

    @Test
    void aNewAddressTakesEffectAtOnceAndVoidsWhatWentToTheOldOne() {
        String who = created("user");
        String code = resetCode(who);
        String next = unverified();
        patch(who, "email", next).is(200).has("email", next).has("name", "Ana");
        mail.take(who, "address was changed");
        reset(next, code).is(422);
        tokens(next);
    }

    @Test
    void aRefusedEditChangesNothing() {
        String who = created("user");
        problem(patch(who, "name", "Eva", "role", "editor", "email", accountByUniMaps()), 409, "email_taken");
        for (Object[] field : new Object[][] {
            {"password", NEW_PASSWORD},
            {"blocked", true},
            {"approval", "rejected"},
            {"language", "es"},
            {"email_verified", false},
            {"external_id", "x"}
        }) {
            problem(patch(who, "name", "Eva", field[0], field[1]), 422, "invalid_fields")
                    .has("errors/0/field", field[0])
                    .has("errors/0/code", "not_applied");
        }
        Http user = session(who);
        for (String field : List.of("email", "recovery_email", "password")) {
            problem(user.send("PATCH", "/v1/me", "name", "Eva", field, "admin"), 422, "invalid_fields")
                    .has("errors/0/field", field);
        }
        user.get("/v1/me").has("name", "Ana").has("role", "user");
    }

    @Test
    void aUserThatIsSentBackWholeIsStillAccepted() {
        String who = created("user");
        patch(who, "attributes", Map.of("score", 1.5));
        Http user = session(who);
        byte[] whole = user.get("/v1/me").body().replace("\"Ana\"", "\"Eva\"").getBytes(UTF_8);
        after(Duration.ofSeconds(1));
        user.raw("PATCH", "/v1/me", whole).is(200).has("name", "Eva");
        admin().raw("PATCH", "/v1/admin/users/" + idOf(who), whole).is(200);
        user.get("/v1/me").is(200);
    }

    @Test
    void noRouteGivesAnAccountAnAddressWhoseMailWouldReachAnotherDomain() {
        String other = "ana@straße.example.org";
        String who = account();
        Http user = session(who);

        Stream.of(
                        http.post("/v1/accounts", "email", other, "password", PASSWORD, "name", "Ana"),
                        user.post("/v1/me/email", "email", other, "password", PASSWORD),
                        user.put("/v1/me/recovery-email", "email", other, "password", PASSWORD),
                        admin().post("/v1/admin/invitations", "email", other, "name", "Ana"),
                        patch(who, "email", other))
                .forEach(answer -> answer.is(422).has("errors/0/code", "ambiguous_domain"));
        register(other).rejects("email");
        signedIn(who).put("update-profile", "email", other).rejects("email");
        http.bearer(jwt(who))
                .post("/change-email", "email", other, "password", PASSWORD)
                .rejects("email");
        http.post("register", "correo", other, "password", PASSWORD, "nombre", "Ana")
                .is(400);
        assertThat(deployment.allMail("ana@strasse.example.org")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"users", "invitations"})
    void aNewAccountGetsItsGroupsAndNoListPretendsToFilterByThem(String route) {
        Http admin = admin();

        admin.post(
                        "/v1/admin/" + route,
                        "email",
                        address(),
                        "name",
                        "Ana",
                        "password",
                        PASSWORD,
                        "groups",
                        List.of("staff"))
                .is(201)
                .has("groups/0", "staff");

        admin.get("/v1/admin/users?group=staff").is(422).has("errors/0/code", "not_applied");
    }

    @Test
    void anAddressIsMarkedVerifiedAndAResetIsSent() {
        String who = unverified();
        patch(who, "email_verified", true).is(200);
        Http admin = admin();
        String path = "/v1/admin/users/" + idOf(who) + "/send-reset";
        admin.post(path).is(200);
        tokens(who);
        after(Duration.ofMinutes(16));
        http.post("/v1/password-resets/confirm", "token", mail.token(who, "recover-password"), "password", NEW_PASSWORD)
                .is(204);
        Http later = admin();
        assertThat(IntStream.range(0, 11).map(n -> later.post(path).status())).endsWith(200, 429);
    }

    @Test
    void requiringANewPasswordShutsOutWhoeverHadTheOldOne() {
        String who = accountByUniMaps();
        Http thief = signedIn(who);
        String key = thief.get("secure-key-download").body();
        admin().post("/v1/admin/users/" + idOf(who) + "/require-new-password")
                .is(200)
                .has("has_password", false)
                .has("recovery_email", null);
        Stream.of(
                        thief.get("user"),
                        signIn(who, PASSWORD),
                        http.post("/v1/sessions/key-file", "email", who, "key", key))
                .forEach(answer -> answer.is(401));
        http.post("/v1/password-resets/confirm", "token", mail.token(who, "recover-password"), "password", NEW_PASSWORD)
                .is(204);
        signIn(who, NEW_PASSWORD).is(201);
    }

    @Test
    void groupsShowEverywhereAndNoTokenKeepsOldOnes() {
        String who = account();
        Http before = session(who);
        assertThat(before.get("/v1/check").header("X-User-Groups")).isEmpty();
        patch(who, "groups", List.of("staff", " lab/7", "staff")).has("groups", List.of("lab/7", "staff"));
        before.get("/v1/check").is(401);
        Answer tokens = tokens(who);
        Http key = http.bearer(bearer(tokens)
                .post("/v1/me/api-keys", "name", "cron", "password", PASSWORD)
                .text("key"));
        assertThat(List.of(bearer(tokens), signedIn(who), http.bearer(jwt(who)), http.bearer(airGuideToken(who)), key))
                .allSatisfy(user -> assertThat(user.get("/v1/check").header("X-User-Groups"))
                        .isEqualTo("lab/7,staff"));
        RelyingApp wiki = RelyingApp.register(deployment, http);
        Answer delegated = wiki.tokens(bearer(tokens), "scope", "openid");
        assertThat(List.of(
                        claims(tokens.text("access_token")),
                        claims(delegated.text("id_token")),
                        wiki.userInfo(delegated).json(),
                        wiki.call("introspect", "token", delegated.text("access_token"))
                                .json()))
                .allSatisfy(said -> assertThat(said.get("groups").toString()).isEqualTo("[\"lab/7\",\"staff\"]"));
        deployment.command("", "user", "set", who, "--groups", "");
        key.get("/v1/me").has("groups", List.of());
    }

    @Test
    void theLargestListFitsATokenAndALargerOrOddOneIsRefused() {
        String who = account();
        List<String> most =
                IntStream.range(10, 42).mapToObj(n -> n + "g".repeat(38)).toList();
        patch(who, "groups", most).is(200);
        session(who).get("/v1/check").is(200);
        Stream.of(
                        Stream.concat(most.stream(), Stream.of("more")).toList(),
                        List.of("a,b"),
                        List.of("a b"),
                        List.of(""),
                        List.of(1),
                        "staff")
                .forEach(groups -> problem(patch(who, "groups", groups), 422, "invalid_fields"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "X-Require-Role|admin user|200",
                "X-Require-Role|admin|403",
                "X-Require-Role|admin, user|403",
                "X-Require-Group|x staff|200",
                "X-Require-Group|staff, lab|200",
                "X-Require-Group|x, staff|403",
                "X-Require-Group|Staff|403",
                "X-Require-Group|user|403",
                "X-Require-Group|''|403"
            })
    void theCheckCanRequireARoleOrAGroup(String header, String value, int status) {
        String who = account();
        deployment.command("", "user", "set", who, "--groups", "staff,lab");
        Stream.of("/v1/check?role=admin", "/v1/peek")
                .forEach(path -> session(who).with(header, value).get(path).is(status));
    }

    @Test
    void aUserDownloadsTheirOwnDataAndNoSecret() {
        String who = accountByUniMaps();
        Http user = session(who);
        App app = addApp(user);
        String key = user.post("/v1/me/api-keys", "name", "cron", "password", PASSWORD)
                .text("key");
        admin().with("User-Agent", "the administrator's").post("/v1/admin/users/" + idOf(who) + "/unlock");
        Answer data = user.get("/v1/me/data")
                .is(200)
                .has("user/email", who)
                .has("family_name", "López")
                .has("api_keys/0/name", "cron")
                .has("sessions/0/current", true)
                .has("events/0/action", "unlocked");
        assertThat(data.body())
                .contains("registered")
                .doesNotContain(key, app.secret(), "argon2", "the administrator's");
    }
}
