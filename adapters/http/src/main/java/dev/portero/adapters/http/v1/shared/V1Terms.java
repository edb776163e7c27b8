package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Request;
import dev.portero.application.feature.signin.SecondStep;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What {@code /v1} asks of the core. It always conceals who has an account. */
public record V1Terms(TokenTerms.Rotating token, Duration codeLifetime, Duration resetLifetime, String product) {
    public static final SecretSpec ADDRESS_LINK =
            new SecretSpec(Purpose.CHANGE_ADDRESS, Shape.TOKEN, Duration.ofHours(24));

    public SignInTerms signIn(Request request) {
        return signIn(request, null, false);
    }

    /** For a first step, which may come from a trusted device. */
    public SignInTerms firstStep(Request request) {
        return signIn(
                request,
                request.fields().verbatim("device_token").map(Secret::new).orElse(null),
                false);
    }

    public SignInTerms secondStep(Request request, boolean trustDevice) {
        return signIn(request, null, trustDevice);
    }

    private SignInTerms signIn(Request request, @Nullable Secret trustToken, boolean wantsTrust) {
        return new SignInTerms(
                token,
                new SecondStep.Mailed(
                        new SecretSpec(Purpose.SIGN_IN, Shape.SIX_DIGITS, codeLifetime, "v1"),
                        SignInFlow.Reach.EVERY_FACTOR),
                Disclosure.CONCEAL,
                new SignInTerms.Device(
                        trustToken, wantsTrust, request.bearerToken().orElse(null)));
    }

    public SecretSpec resetLink() {
        return new SecretSpec(Purpose.RESET_PASSWORD, Shape.TOKEN, resetLifetime);
    }

    public SecretSpec passwordless(Shape shape) {
        return new SecretSpec(Purpose.PASSWORDLESS, shape, codeLifetime);
    }
}
