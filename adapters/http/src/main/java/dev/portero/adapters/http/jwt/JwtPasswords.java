package dev.portero.adapters.http.jwt;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.password.CommonPasswords;
import java.util.List;

/** Setting a password through a mailed link: an invitation or a reset. */
record JwtPasswords(RegistrationFeature registration, RecoveryFeature recovery, CommonPasswords commonPasswords)
        implements Routes {
    private static final String RESET = "/password-reset/";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/confirm-account", this::confirmAccount).guessable(),
                Route.open(POST, RESET + "{+email}", this::requestReset).mailing(),
                Route.open(POST, "/recover-password", this::recover).guessable());
    }

    private Reply confirmAccount(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var password = fields.required("password", commonPasswords::vet);
        return JwtReplies.redeemed(
                registration.acceptInvitation().accept(token.get(), password.get(), request.client()));
    }

    private Reply requestReset(Request request) {
        recovery.request()
                .request(request.pathAfter(RESET, "email").email("email").get(), JwtTerms.RESET_LINK, request.client());
        return Reply.empty(204);
    }

    private Reply recover(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var token = fields.token("token");
        var password = fields.required("password", commonPasswords::vet);
        return JwtReplies.redeemed(recovery.reset()
                .reset(
                        new PresentedSecret.ByAddress(email.get(), JwtTerms.RESET_LINK, token.get()),
                        password.get(),
                        request.client()));
    }
}
