package dev.portero.bootstrap.factors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Browser;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PasskeyTest extends FactorsEndToEnd {
    @AutoClose
    private Browser browser;

    private VirtualAuthenticator authenticator;
    private String who;
    private Http user;

    @Override
    protected String[] settings() {
        return new String[] {"passkeys.rp-id", "localhost"};
    }

    @BeforeEach
    void addOne() {
        if (browser == null) {
            browser = new Browser();
            browser.driver.get("http://localhost:" + http.port() + "/health/live");
            authenticator = browser.addAuthenticator();
        }
        authenticator.removeAllCredentials();
        who = account();
        user = session(who);
        assertThat(recoveryCodes(addPasskey(browser, user, "Phone").is(201))).hasSize(10);
    }

    private Answer asSecondFactor(Answer challenge, JsonNode credential) {
        return http.post(
                "/v1/sessions/challenge",
                "challenge",
                challenge.text("challenge"),
                "method",
                "passkey",
                "credential",
                credential);
    }

    @Test
    void signsInAloneOncePerChallenge() {
        JsonNode options = passkeyOptions();
        String token = passkeySignIn(browser.usePasskey(options))
                .is(201)
                .has("user/email", who)
                .text("access_token");
        assertThat(claims(token).get("amr").toString()).isEqualTo("[\"pop\",\"mfa\"]");
        problem(passkeySignIn(browser.usePasskey(options)), 401, "invalid_passkey");
        JsonNode late = browser.usePasskey(passkeyOptions());
        after(Duration.ofMinutes(5));
        passkeySignIn(late).is(401);
    }

    @Test
    void answersItsOwnChallengeAsASecondFactor() {
        Answer challenge = signIn(who, PASSWORD).is(200).has("methods", List.of("passkey", "recovery_code"));
        problem(asSecondFactor(challenge, browser.usePasskey(passkeyOptions())), 401, "invalid_passkey");
        JsonNode credential = browser.usePasskey(challenge.at("passkey_options"));
        passkeySignIn(credential).is(401);
        asSecondFactor(challenge, credential).is(201);
        asSecondFactor(challenge, credential).is(401);
    }

    @Test
    void aloneItMustHaveVerifiedItsUser() {
        ObjectNode options = ((ObjectNode) passkeyOptions()).put("userVerification", "discouraged");
        options.putArray("allowCredentials")
                .addObject()
                .put("type", "public-key")
                .put("id", user.get("/v1/me/passkeys").text("passkeys/0/id"));
        JsonNode credential = browser.usePasskey(options);
        assertThat(credential.at("/response/userHandle").asString()).isNotEmpty();
        passkeySignIn(credential).is(401);
    }

    @Test
    void anotherOriginAnotherHolderAnOldCounterAndRubbishAreRefused() {
        JsonNode older = browser.usePasskey(passkeyOptions());
        passkeySignIn(browser.usePasskey(passkeyOptions())).is(201);
        passkeySignIn(older).is(401);
        JsonNode borrowed = browser.usePasskey(passkeyOptions());
        ((ObjectNode) borrowed.get("response"))
                .put(
                        "userHandle",
                        Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString(Long.toString(idOf(account())).getBytes(UTF_8)));
        passkeySignIn(borrowed).is(401);
        passkeySignIn(Answer.JSON.createObjectNode().put("id", 7)).is(401);
        problem(
                user.post("/v1/me/passkeys", "name", "x", "credential", Map.of("response", Map.of())),
                422,
                "factor_not_confirmed");
        deployment.restart("passkeys.origins", "https://app.example.org");
        passkeySignIn(browser.usePasskey(passkeyOptions())).is(401);
        deployment.restart("passkeys.origins", "");
    }

    @Test
    void isListedRenamedAndRemoved() {
        JsonNode credential = browser.usePasskey(passkeyOptions());
        String path = "/v1/me/passkeys/"
                + user.get("/v1/me/passkeys")
                        .is(200)
                        .has("passkeys/0/last_used_at", null)
                        .text("passkeys/0/id");
        session(account()).send("PATCH", path, "name", "Mine").is(404);
        user.send("PATCH", path, "name", "Teléfono; 2").is(204);
        user.get("/v1/me/passkeys").has("passkeys/0/name", "Teléfono; 2");
        authenticator.removeAllCredentials();
        assertThat(recoveryCodes(addPasskey(browser, user, "Laptop").is(201))).isEmpty();
        user.send("DELETE", path, "password", PASSWORD).is(204);
        passkeySignIn(credential).is(401);
        passkeySignIn(browser.usePasskey(passkeyOptions())).is(201);
    }
}
