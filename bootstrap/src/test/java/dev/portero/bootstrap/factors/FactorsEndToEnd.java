package dev.portero.bootstrap.factors;

import dev.portero.adapters.crypto.factor.Rfc6238Codes;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Browser;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** The steps that tests of second factors start with. */
public abstract class FactorsEndToEnd extends V1EndToEnd {
    protected record App(String secret, List<String> recoveryCodes) {}

    protected final String appCode(String secret, int drift) {
        return new Rfc6238Codes()
                .codeAt(new Secret(secret), deployment.clock.instant().getEpochSecond() / 30 + drift)
                .reveal();
    }

    protected static List<String> recoveryCodes(Answer answer) {
        return answer.at("recovery_codes").valueStream().map(JsonNode::asString).toList();
    }

    /** Also lets the code that confirmed it go stale. */
    protected final App addApp(Http user) {
        String secret = user.post("/v1/me/totp", "password", PASSWORD).is(201).text("secret");
        App app = new App(
                secret,
                recoveryCodes(user.post("/v1/me/totp/confirm", "code", appCode(secret, 0))
                        .is(200)));
        after(Duration.ofMinutes(2));
        return app;
    }

    protected final Answer addPasskey(Browser browser, Http user, String name) {
        return user.post(
                "/v1/me/passkeys",
                "name",
                name,
                "credential",
                browser.createPasskey(user.post("/v1/me/passkeys/options", "password", PASSWORD)
                        .is(200)
                        .json()));
    }

    protected final Answer secondStep(String who, String method, String code) {
        return answer(signIn(who, PASSWORD).is(200).text("challenge"), method, code);
    }

    protected final Answer passkeySignIn(JsonNode credential) {
        return http.post("/v1/sessions/passkey", "credential", credential);
    }

    protected final JsonNode passkeyOptions() {
        return http.post("/v1/sessions/passkey/options").is(200).json();
    }
}
