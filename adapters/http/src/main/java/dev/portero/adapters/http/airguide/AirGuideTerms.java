package dev.portero.adapters.http.airguide;

import dev.portero.application.feature.signin.SecondStep;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.signin.SignInFlow;
import java.time.Duration;
import java.util.Map;

/** What AirGuide asks of the core. */
record AirGuideTerms(Duration codeLifetime, Disclosure disclosure) {
    static final String BASE = "/api/auth/";
    /** The address field, which also tells AirGuide's requests from UniMaps' on the paths that they share. */
    static final String CORREO = "correo";

    private static final TokenTerms TOKEN = new TokenTerms.Signed(
            Duration.ofHours(24), account -> Map.of("userId", account.id().toString()));

    SignInTerms signIn() {
        return new SignInTerms(
                TOKEN,
                new SecondStep.Mailed(
                        new SecretSpec(Purpose.SIGN_IN, Shape.SIX_DIGITS, codeLifetime, "airguide"),
                        SignInFlow.Reach.ALWAYS_MAILS),
                disclosure);
    }

    SecretSpec resetCode() {
        return new SecretSpec(Purpose.RESET_PASSWORD, Shape.SIX_DIGITS, codeLifetime);
    }
}
