package dev.portero.adapters.http.v1.recovery;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.password.CommonPasswords;
import java.util.List;

/** Resetting the password. */
record V1Resets(V1Terms terms, RecoveryFeature recovery, CommonPasswords commonPasswords) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Outcomes.mailing(
                        "/v1/password-resets",
                        (email, client) -> recovery.request().request(email, terms.resetLink(), client)),
                Route.open(POST, "/v1/password-resets/confirm", this::reset).guessable());
    }

    private Reply reset(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var password = fields.required("password", commonPasswords::vet);
        return Outcomes.ofLink(
                request,
                recovery.reset()
                        .reset(
                                new PresentedSecret.ByToken(terms.resetLink(), token.get()),
                                password.get(),
                                request.client()));
    }
}
