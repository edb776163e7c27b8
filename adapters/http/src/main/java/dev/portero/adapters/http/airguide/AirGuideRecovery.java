package dev.portero.adapters.http.airguide;

import static dev.portero.adapters.http.airguide.AirGuideTerms.BASE;
import static dev.portero.adapters.http.airguide.AirGuideTerms.CORREO;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.password.CommonPasswords;
import java.util.List;

/** The password reset. */
record AirGuideRecovery(AirGuideTerms terms, RecoveryFeature recovery, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "forgot-password", this::forgot)
                        .mailing()
                        .markedBy(CORREO),
                Route.open(POST, BASE + "reset-password", this::reset)
                        .guessable()
                        .markedBy(CORREO));
    }

    private Reply forgot(Request request) {
        recovery.request().request(request.fields().email(CORREO).get(), terms.resetCode(), request.client());
        return Reply.message(200, "Si el correo existe, recibirás un código para restablecer tu contraseña.");
    }

    private Reply reset(Request request) {
        Fields fields = request.fields();
        var email = fields.email(CORREO);
        var code = fields.code("codigo");
        var password = fields.required("newPassword", commonPasswords::vet);
        return switch (recovery.reset()
                .reset(
                        new PresentedSecret.ByAddress(email.get(), terms.resetCode(), code.get()),
                        password.get(),
                        request.client())) {
            case Verdict.Right right -> Reply.message(200, Spanish.PASSWORD_CHANGED);
            case Verdict.Miss miss -> AirGuideErrors.error(401, AirGuideErrors.BAD_CODE);
        };
    }
}
