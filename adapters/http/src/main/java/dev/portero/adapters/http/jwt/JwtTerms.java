package dev.portero.adapters.http.jwt;

import dev.portero.application.feature.signin.SecondStep;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import java.time.Duration;
import java.time.ZoneId;

/** What the JWT API asks of the core. */
record JwtTerms(TokenTerms.Renewable token, ZoneId timeZone, Disclosure disclosure) {
    static final SecretSpec RESET_LINK = new SecretSpec(Purpose.RESET_PASSWORD, Shape.TOKEN, Duration.ofHours(24));
    static final SecretSpec ADDRESS_LINK = new SecretSpec(Purpose.CHANGE_ADDRESS, Shape.TOKEN, Duration.ofHours(24));

    SignInTerms signIn() {
        return new SignInTerms(token, new SecondStep.None(), disclosure);
    }
}
