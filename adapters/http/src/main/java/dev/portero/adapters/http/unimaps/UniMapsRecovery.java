package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.EmailAddress;
import java.util.List;
import java.util.function.Supplier;

/** The password reset, in three steps. */
record UniMapsRecovery(UniMapsTerms terms, RecoveryFeature recovery, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "forgot-password", this::forgot).mailing(),
                Route.open(POST, BASE + "verify-code", this::verifyCode).guessable(),
                Route.open(POST, BASE + "reset-password", this::reset).guessable());
    }

    private Reply forgot(Request request) {
        EmailAddress email = request.fields().email("email").get();
        recovery.request().request(email, terms.resetCode(), request.client());
        return Reply.ok(Json.message("Código enviado exitosamente").put("email", email.toString()));
    }

    private Reply verifyCode(Request request) {
        PresentedSecret.ByAddress claim = claim(request.fields()).get();
        return switch (recovery.reset().check(claim, request.client())) {
            case Verdict.Right right ->
                Reply.ok(Json.message("Código verificado")
                        .put("email", claim.email().toString()));
            case Verdict.Miss miss -> Reply.message(422, "Código incorrecto");
        };
    }

    private Reply reset(Request request) {
        Fields fields = request.fields();
        var claim = claim(fields);
        var password = fields.required("password", commonPasswords::vet);
        fields.confirm("password", "password_confirmation");
        return switch (recovery.reset().reset(claim.get(), password.get(), request.client())) {
            case Verdict.Right right -> Reply.message(200, Spanish.PASSWORD_CHANGED);
            case Verdict.Miss miss -> Reply.message(422, "Código inválido o expirado");
        };
    }

    private Supplier<PresentedSecret.ByAddress> claim(Fields fields) {
        var email = fields.email("email");
        var code = fields.code("code");
        return () -> new PresentedSecret.ByAddress(email.get(), terms.resetCode(), code.get());
    }
}
