package dev.portero.adapters.http.airguide;

import static dev.portero.adapters.http.airguide.AirGuideErrors.error;
import static dev.portero.adapters.http.airguide.AirGuideTerms.BASE;
import static dev.portero.adapters.http.airguide.AirGuideTerms.CORREO;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.signin.Challenged;
import dev.portero.application.feature.signin.CompleteSignIn;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInWithPassword;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.feature.signin.TooManyMails;
import dev.portero.application.password.PasswordFailure;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Refusal;
import java.time.Duration;
import java.util.List;

/** Signing in, always in two steps. */
record AirGuideSignIn(AirGuideTerms terms, SignInFeature signIn) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "login", this::login).guessable().markedBy(CORREO),
                Route.open(POST, BASE + "verify-2fa", this::verify).guessable(),
                Route.open(POST, BASE + "resend-otp", this::resend).mailing());
    }

    private Reply login(Request request) {
        Fields fields = request.fields();
        var email = fields.email(CORREO);
        var password = fields.password("password");
        return switch (signIn.withPassword().signIn(email.get(), password.get(), terms.signIn(), request.client())) {
            case Challenged challenged ->
                Reply.ok(Json.message("Código de verificación enviado a tu correo electrónico.")
                        .put("requiresTwoFactor", true)
                        .put(CORREO, challenged.account().email().toString()));
            case SignInWithPassword.Failed(PasswordFailure.Wrong wrong) -> error(401, Spanish.WRONG_CREDENTIALS);
            case SignInWithPassword.Failed(PasswordFailure.Locked(Duration remaining)) ->
                error(429, Spanish.LOCKED).retryAfter(remaining);
            case Refused(Refusal reason) -> AirGuideErrors.refused(reason);
            case TooManyMails(Duration wait) ->
                error(429, Fault.TOO_MANY_MAILS.text(Language.SPANISH)).retryAfter(wait);
            case SignedIn signedIn -> throw new IllegalStateException("these terms always ask for a code");
        };
    }

    private Reply verify(Request request) {
        Fields fields = request.fields();
        if (fields.isBlank(CORREO) || fields.isBlank("codigo")) {
            return error(400, "Correo y código son requeridos");
        }
        var email = fields.email(CORREO);
        var code = fields.code("codigo");
        return switch (signIn.withMailedCode().complete(email.get(), code.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn ->
                Reply.ok(Json.object()
                        .put("token", signedIn.grant().token().reveal())
                        .set("usuario", Usuario.brief(signedIn.account())));
            case Refused(Refusal reason) -> AirGuideErrors.refused(reason);
            case CompleteSignIn.Missed.UNKNOWN_ADDRESS -> error(401, "Usuario no encontrado");
            case CompleteSignIn.Missed.WRONG_CODE, CompleteSignIn.Missed.NO_LIVE_CODE ->
                error(401, AirGuideErrors.BAD_CODE);
        };
    }

    private Reply resend(Request request) {
        return Reply.message(
                200,
                switch (signIn.resendCode()
                        .resend(request.fields().email(CORREO).get(), terms.signIn(), request.client())) {
                    case RESENT -> "Nuevo código enviado a tu correo electrónico.";
                    case UNTOLD -> "Si el correo existe, recibirás un nuevo código.";
                });
    }
}
