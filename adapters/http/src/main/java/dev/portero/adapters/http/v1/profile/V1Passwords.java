package dev.portero.adapters.http.v1.profile;

import static io.helidon.http.Method.PUT;

import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.password.CommonPasswords;
import dev.portero.application.session.Caller;
import java.util.List;

/** Changing the password. */
record V1Passwords(PasswordAgain passwordAgain, ProfileFeature profile, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(Route.bearer(PUT, "/v1/me/password", this::change).guessable());
    }

    private Reply change(Request request, Caller caller) {
        Fields fields = request.fields();
        var newPassword = fields.required("new_password", commonPasswords::vet);
        return passwordAgain.then(request, caller, fields, proof -> {
            profile.changePassword().change(proof, newPassword.get());
            return Reply.empty(204);
        });
    }
}
