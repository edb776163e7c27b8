package dev.portero.adapters.http.v1.factor;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.PATCH;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.factor.FactorFeature;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Name;
import java.util.List;

/** The caller's passkeys. */
record V1Passkeys(PasswordAgain passwordAgain, ProfileFeature profile, FactorFeature factors) implements Routes {
    private static final String PATH = "/v1/me/passkeys";

    @Override
    public List<Route> routes() {
        return List.of(
                passwordAgain.route(
                        POST,
                        PATH + "/options",
                        (request, proof) -> Outcomes.ofFactor(
                                request, factors.passkeys().start(proof), options -> Reply.ok(Json.tree(options)))),
                Route.bearer(POST, PATH, this::add),
                Route.bearer(
                        GET, PATH, (request, caller) -> list(profile.callers().account(caller))),
                Route.bearer(PATCH, PATH + "/{id}", this::rename),
                passwordAgain.route(
                        DELETE,
                        PATH + "/{id}",
                        (request, proof) -> Outcomes.ofFactor(
                                request,
                                factors.passkeys().remove(proof, request.id(id -> id)),
                                none -> Reply.empty(204))));
    }

    private Reply add(Request request, Caller caller) {
        Fields fields = request.fields();
        var name = fields.required("name", Name::part);
        var credential = fields.json("credential");
        return Outcomes.ofFactor(
                request, factors.passkeys().finish(caller, name.get(), credential.get()), Views.recoveryCodes(201));
    }

    private Reply rename(Request request, Caller caller) {
        String name = request.fields().required("name", Name::part).get();
        return Outcomes.ofFactor(
                request, factors.passkeys().rename(caller, request.id(id -> id), name), renamed -> Reply.empty(204));
    }

    private static Reply list(Account account) {
        return Reply.ok(Views.list("passkeys", account.strongFactors().passkeys(), Views::passkey));
    }
}
