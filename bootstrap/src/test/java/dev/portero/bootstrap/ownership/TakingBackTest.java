package dev.portero.bootstrap.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.SoftPasskey;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an intruder left behind does not outlast the owner's or an administrator's cure. */
class TakingBackTest extends FactorsEndToEnd {
    @AutoClose
    private Campus campus;

    @Override
    protected String[] settings() {
        return new String[] {
            "server.trusted-proxies",
            "127.0.0.1",
            "cors.origins",
            "https://app.example.org,https://*.preview.example.org",
            "v1.trust-device",
            "1d"
        };
    }

    @Override
    protected void prepare() {
        campus = new Campus(deployment, "campus", ProviderType.OIDC, "trust-email", "true");
    }

    private void reset(String who) {
        reset(who, resetCode(who)).is(200);
    }

    private void command(String... arguments) {
        assertThat(deployment.command("", arguments).err()).isEmpty();
    }

    private String onlyIdentity(Http user) {
        return "/identities/" + user.get("/v1/me/identities").text("identities/0/id");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aKeyGoesWithTheRecoveryAddressIfItWasMailedThere(boolean mailed) {
        String who = accountByUniMaps();
        String key = mailed
                ? mailedKey(who)
                : signedIn(who).get("secure-key-download").body();
        keyLogin(who, key).is(200);
        session(who)
                .send("DELETE", "/v1/me/recovery-email", "password", PASSWORD)
                .is(204);
        keyLogin(who, key).is(mailed ? 404 : 200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPasskeyFromBeforeAResetMustFirstFollowTheNewPassword(boolean byAdministrator) {
        String who = account();
        SoftPasskey passkey = new SoftPasskey();
        passkey.addTo(session(who), PASSWORD).is(201);
        passkey.signIn(http).is(201);
        if (byAdministrator) {
            command("user", "require-new-password", who);
            problem(passkey.signIn(http), 403, "password_first");
        }
        reset(who);
        problem(passkey.signIn(http), 403, "password_first");
        problem(passkey.signIn(http), 403, "password_first");
        passkey.answer(http, signIn(who, NEW_PASSWORD)).is(201);
        passkey.signIn(http).is(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one", "others", "all", "factor"})
    void aChangeOfAddressEndsWithTheSessionThatCouldHaveAskedForIt(String ending) {
        String who = account();
        String elsewhere = address();
        Answer intruder = tokens(who);
        bearer(intruder)
                .post("/v1/me/email", "email", elsewhere, "password", PASSWORD)
                .is(202);
        String link = mail.token(elsewhere, "confirm-email");
        switch (ending) {
            case "one" ->
                session(who)
                        .send(
                                "DELETE",
                                "/v1/sessions/"
                                        + claims(intruder.text("access_token"))
                                                .get("sid")
                                                .asString())
                        .is(204);
            case "others" -> session(who).send("DELETE", "/v1/sessions/others").is(204);
            case "all" -> command("user", "end-sessions", who);
            default ->
                session(who).put("/v1/me/email-factor", "password", PASSWORD).is(204);
        }
        problem(http.post("/v1/accounts/confirm-email", "token", link), 422, "invalid_token");
    }

    @Test
    void endingTheSessionsForgetsTheDevices() {
        String who = twoFactorAccount();
        String device = http.post(
                        "/v1/sessions/challenge",
                        "challenge",
                        signIn(who, PASSWORD).text("challenge"),
                        "method",
                        "email",
                        "code",
                        mail.code(who),
                        "trust_device",
                        true)
                .text("device_token");
        command("user", "end-sessions", who);
        http.post("/v1/sessions", "email", who, "password", PASSWORD, "device_token", device)
                .is(200);
    }

    /** An address that an account got through a link, which {@code reader} opened. */
    private String addressByLink(String page, Http reader) {
        if (page.equals("verify-email")) {
            String who = unverified();
            reader.post("verify-email", "token", mail.token(who, page)).is(200);
            return who;
        }
        String who = address();
        session(account())
                .post("/v1/me/email", "email", who, "password", PASSWORD)
                .is(202);
        assertThat(reader.post("/v1/accounts/confirm-email", "token", mail.token(who, page))
                        .status())
                .isBetween(200, 204);
        return who;
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify-email", "confirm-email"})
    void aProviderLeadsIntoNoAccountThatAStrangerMayHoldUntilAReset(String page) {
        campus.signIn(campus.person(addressByLink(page, http))).is(201);

        String who = addressByLink(page, http.with("X-Forwarded-For", "203.0.113.9"));
        Map<String, Object> owner = campus.person(who);
        problem(campus.signIn(owner), 403, "link_required");
        reset(who);
        campus.signIn(owner).is(201);
        signIn(who, PASSWORD).is(401);
    }

    @Test
    void anIdentityThatWasUnlinkedComesBackOnlyByHand() {
        String who = account();
        Map<String, Object> person = campus.person(who);
        campus.signIn(person).is(201);
        Http owner = session(who);
        owner.send("DELETE", "/v1/me" + onlyIdentity(owner), "password", PASSWORD)
                .is(204);
        assertThat(campus.signIn(person).text("code")).isEqualTo("link_required");
        campus.signIn(campus.person(who)).is(201);
        campus.link(owner, person, PASSWORD).is(201);
        campus.signIn(person).is(201);
    }

    @Test
    void unlinkingVoidsWhatTheIdentityHadMailed() {
        String who = accountByUniMaps();
        Http intruder = bearer(campus.signIn(campus.person(who)));
        String key = mailedKey(who);
        admin().send("DELETE", "/v1/admin/users/" + idOf(who) + onlyIdentity(intruder))
                .is(204);
        keyLogin(who, key).is(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reset", "factors", "move"})
    void anIdentityThatLostItsLinkGetsNeitherThisAccountNorAnEmptyOne(String loss) {
        String who = account();
        Map<String, Object> person = campus.person(loss.equals("move") ? who : address());
        Map<String, Object> another = campus.person(address());
        campus.link(session(who), person, PASSWORD).is(201);
        campus.link(session(who), another, PASSWORD).is(201);
        switch (loss) {
            case "reset" -> reset(who);
            case "factors" -> command("user", "reset-factors", who);
            default -> command("user", "set", who, "--email", address());
        }
        assertThat(campus.signIn(person).text("code")).isEqualTo("link_required");
        assertThat(campus.signIn(another).status() == 201).isEqualTo(loss.equals("move"));
    }

    @Test
    void noCodeGoesToAHostThatOnlyAStarAllows() {
        problem(campus.start(http, "https://pr-7.preview.example.org/", "a verifier"), 400, "invalid_return_to");
        campus.start(http, Campus.PAGE, "a verifier").is(302);
    }

    @Test
    void anOldInvitationIsAResetOnceTheAccountIsInUse() {
        String who = address();
        command("user", "invite", "--email", who, "--name", "Ana");
        String link = mail.token(who, "confirm-account");
        command("user", "set", who, "--verified");
        Http key = http.bearer(bearer(campus.signIn(campus.person(who)))
                .post("/v1/me/api-keys", "name", "cron")
                .is(201)
                .text("key"));
        http.post("/v1/accounts/accept-invitation", "token", link, "password", PASSWORD)
                .is(204);
        key.get("/v1/check").is(401);
        assertThat(deployment.allMail(who)).anyMatch(text -> text.startsWith("Your password was changed"));
    }

    @Test
    void anExportWarnsWhereANewDatabaseWouldGiveOutADeletedAccountsId() {
        String who = account();
        long id = idOf(who);
        command("user", "delete", who);

        assertThat(deployment.command("", "user", "export").err()).contains("account " + id + " was deleted");

        account();
        assertThat(deployment.command("", "user", "export").err()).isEmpty();
    }

    @Test
    void whatIsDoubtedStaysSoThroughAnExport(@TempDir Path folder) {
        String other = accountByUniMaps();
        reset(other);
        String who = accountByUniMaps();
        SoftPasskey passkey = new SoftPasskey();
        passkey.addTo(session(who), PASSWORD).is(201);
        reset(who);
        String planted = addressByLink("verify-email", http.with("User-Agent", "another browser"));
        String file = folder.resolve("users.csv").toString();
        deployment.command("", "user", "export", file);
        command("user", "delete", who);
        command("user", "delete", other);
        command("user", "delete", planted);
        deployment.execute("DELETE FROM tombstones");
        deployment.execute("DELETE FROM audit_log");
        assertThat(deployment.command("", "user", "import", file).exitCode()).isZero();
        problem(campus.signIn(campus.person(planted)), 403, "link_required");
        bearer(signIn(other, NEW_PASSWORD)).get("/v1/me/recovery-email").has("suspended", true);
        problem(passkey.signIn(http), 403, "password_first");
        passkey.answer(http, signIn(who, NEW_PASSWORD)).is(201);
        passkey.signIn(http).is(201);
    }
}
