package dev.portero.adapters.http.unimaps;

import dev.portero.application.feature.signin.SecondStep;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.signin.SignInFlow;
import java.time.Duration;

/** What UniMaps asks of the core. */
record UniMapsTerms(Duration codeLifetime, Duration resetLifetime, Disclosure disclosure) {
    static final String BASE = "/api/auth/";
    static final SecretSpec ADDRESS_CODE =
            new SecretSpec(Purpose.CHANGE_ADDRESS, Shape.SIX_DIGITS, Duration.ofMinutes(15));
    private static final TokenTerms TOKEN = new TokenTerms.Opaque(Duration.ofDays(30));

    SignInTerms signIn() {
        return new SignInTerms(
                TOKEN,
                new SecondStep.Mailed(
                        new SecretSpec(Purpose.SIGN_IN, Shape.THREE_GROUPS, codeLifetime, "unimaps"),
                        SignInFlow.Reach.MAILS_WHEN_DUE),
                disclosure);
    }

    SecretSpec resetCode() {
        return new SecretSpec(Purpose.RESET_PASSWORD, Shape.SIX_DIGITS, resetLifetime);
    }
}
