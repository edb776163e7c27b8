package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.SetMailedFactor;
import java.util.List;

/** Turning the mailed second factor on and off. */
record UniMapsSecondFactor(OwnToken ownToken, ProfileFeature profile) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(
                        POST,
                        BASE + "two-factor/enable",
                        ownToken.guard((request, proof) ->
                                reply(profile.mailedFactor().enable(proof, SetMailedFactor.Others.KEEP), true))),
                Route.bearer(
                        POST,
                        BASE + "two-factor/disable",
                        ownToken.guard((request, proof) ->
                                reply(profile.mailedFactor().disable(proof, SetMailedFactor.Others.KEEP), false))));
    }

    private static Reply reply(SetMailedFactor.Result result, boolean on) {
        return switch (result) {
            case SET ->
                Reply.ok(Json.message(
                                on
                                        ? "Autenticación en dos pasos activada correctamente."
                                        : "Autenticación en dos pasos desactivada correctamente.")
                        .put("two_factor_enabled", on));
            case UNVERIFIED ->
                Reply.message(
                        403, "Debes verificar tu correo electrónico antes de activar la autenticación en dos pasos.");
            case MANDATORY -> Reply.message(403, "La autenticación en dos pasos es obligatoria para tu cuenta.");
        };
    }
}
