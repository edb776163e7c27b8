package dev.portero.adapters.http.v1.profile;

import static io.helidon.http.Method.GET;

import dev.portero.adapters.http.v1.shared.SessionLists;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Name;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** All that Portero holds of the caller, as one file. It has nothing that the token could not read piece by piece. */
record V1OwnData(Views views, SessionLists sessionLists, Features features) implements Routes {

    @Override
    public List<Route> routes() {
        return List.of(Route.bearer(
                GET,
                "/v1/me/data",
                (request, caller) ->
                        data(caller).header("Content-Disposition", "attachment; filename=\"account.json\"")));
    }

    private Reply data(Caller caller) {
        Account account = features.profile().callers().account(caller);
        AccountId id = account.id();
        Name name = account.profile().name();
        ObjectNode data = Json.object()
                .set("user", views.user(account))
                .put("given_name", name.given())
                .put("family_name", name.family())
                .put("priority", account.profile().priority());
        Stream.of(
                        Views.list("passkeys", account.strongFactors().passkeys(), Views::passkey),
                        Views.list(
                                "identities",
                                features.providers()
                                        .map(providers -> providers.identities().of(id))
                                        .orElse(List.of()),
                                Views::identity),
                        Views.list(
                                "api_keys",
                                features.standing()
                                        .map(standing -> standing.apiKeys().of(id))
                                        .orElse(List.of()),
                                Views::key),
                        Views.list(
                                "devices",
                                features.standing()
                                        .map(standing -> standing.devices().of(id))
                                        .orElse(List.of()),
                                Views::key))
                .forEach(data::setAll);
        return Reply.object(
                data,
                List.of(
                        Map.entry(
                                "sessions", sessionLists.all(id, caller.token().session())),
                        Map.entry(
                                "events",
                                features.admin().auditLog().allOf(id).map(entry -> Views.eventFor(id, entry)))));
    }
}
