package dev.portero.adapters.http.v1.profile;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.PUT;

import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.SetMailedFactor;
import java.util.List;

/** Turning the mailed second factor on and off. */
record V1MailedFactor(PasswordAgain passwordAgain, ProfileFeature profile) implements Routes {
    private static final String PATH = "/v1/me/email-factor";

    @Override
    public List<Route> routes() {
        return List.of(
                passwordAgain.route(
                        PUT,
                        PATH,
                        (request, proof) ->
                                reply(request, profile.mailedFactor().enable(proof, SetMailedFactor.Others.END))),
                passwordAgain.route(
                        DELETE,
                        PATH,
                        (request, proof) ->
                                reply(request, profile.mailedFactor().disable(proof, SetMailedFactor.Others.END))));
    }

    private static Reply reply(Request request, SetMailedFactor.Result result) {
        return switch (result) {
            case SET -> Reply.empty(204);
            case UNVERIFIED -> Problem.EMAIL_NOT_VERIFIED.reply(request);
            case MANDATORY -> Problem.SECOND_FACTOR_REQUIRED.reply(request);
        };
    }
}
