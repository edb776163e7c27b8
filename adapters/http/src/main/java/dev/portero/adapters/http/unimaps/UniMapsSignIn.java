package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.compat.Spanish;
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
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import tools.jackson.databind.node.ObjectNode;

/** Signing in with a password and a mailed code, and signing out. */
record UniMapsSignIn(UniMapsTerms terms, SignInFeature signIn, TokenFeature tokens) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "login", this::login).guessable(),
                Route.open(POST, BASE + "two-factor/verify", this::verify).guessable(),
                Route.endingSession(POST, BASE + "logout", this::logout));
    }

    private Reply login(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var password = fields.password("password");
        return switch (signIn.withPassword().signIn(email.get(), password.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn ->
                UniMapsUser.signedIn("Login exitoso", signedIn, UniMapsUser.brief(signedIn.account()));
            case Challenged challenged ->
                Reply.ok(Json.message("Código de autenticación enviado al correo registrado")
                        .put("two_factor_required", true)
                        .put("expires_in", terms.codeLifetime().toSeconds()));
            case SignInWithPassword.Failed(PasswordFailure.Wrong(OptionalInt left)) -> {
                ObjectNode body = Json.message(Spanish.WRONG_CREDENTIALS);
                left.ifPresent(attempts -> body.put("remaining_attempts", attempts));
                yield Reply.json(401, body);
            }
            case SignInWithPassword.Failed(PasswordFailure.Locked(Duration remaining)) ->
                Reply.json(
                                429,
                                Json.message(Spanish.LOCKED)
                                        .put("blocked", true)
                                        .put("remaining_seconds", Json.seconds(remaining)))
                        .retryAfter(remaining);
            case Refused(Refusal reason) -> LaravelErrors.refused(reason);
            case TooManyMails(Duration wait) -> LaravelErrors.tooManyMails(wait);
        };
    }

    private Reply verify(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var code = fields.code("code");
        return switch (signIn.withMailedCode().complete(email.get(), code.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn ->
                UniMapsUser.signedIn(
                        "Verificación exitosa. Has iniciado sesión.", signedIn, UniMapsUser.brief(signedIn.account()));
            case Refused(Refusal reason) -> LaravelErrors.refused(reason);
            case CompleteSignIn.Missed.UNKNOWN_ADDRESS, CompleteSignIn.Missed.WRONG_CODE ->
                Reply.message(401, "Código inválido.");
            case CompleteSignIn.Missed.NO_LIVE_CODE ->
                Reply.message(403, "El código ha expirado. Solicita un nuevo ingreso para recibir otro código.");
        };
    }

    private Reply logout(Request request, Caller caller) {
        tokens.signOut().signOut(caller, Duration.ZERO);
        return Reply.message(200, "Sesión cerrada exitosamente");
    }
}
