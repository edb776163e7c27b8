package dev.portero.adapters.http.v1.standing;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.standing.ApiKeys;
import dev.portero.application.feature.standing.TrustedDevices;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.StandingKey;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Typed;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The caller's API keys and trusted devices. */
record V1StandingKeys(PasswordAgain passwordAgain, ApiKeys keys, TrustedDevices devices) implements Routes {
    private static final String KEYS = "/v1/me/api-keys";
    private static final String DEVICES = "/v1/me/devices";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(POST, KEYS, this::create).guessable(),
                Route.bearer(
                        GET,
                        KEYS,
                        (request, caller) -> Reply.ok(Views.list("api_keys", keys.of(caller.account()), Views::key))),
                removal(KEYS, keys::end),
                Route.bearer(
                        GET,
                        DEVICES,
                        (request, caller) -> Reply.ok(Views.list("devices", devices.of(caller.account()), Views::key))),
                removal(DEVICES, devices::forget));
    }

    private Reply create(Request request, Caller caller) {
        Fields fields = request.fields();
        var name = fields.required("name", Name::part);
        Instant expiresAt = fields.optional("expires_at", Typed::time).get().orElse(null);
        return passwordAgain.then(request, caller, fields, proof -> switch (keys.create(proof, name.get(), expiresAt)) {
            case ApiKeys.Created(StandingKey key, Secret secret) ->
                Reply.json(201, Views.key(key).put("key", secret.reveal()));
            case ApiKeys.Refused.TOO_MANY -> Problem.TOO_MANY_API_KEYS.reply(request);
            case ApiKeys.Refused.ALREADY_EXPIRED -> throw new InvalidFields("expires_at", FieldError.Cause.MALFORMED);
        });
    }

    private static Route removal(String path, BiFunction<Caller, String, Optional<StandingKey>> end) {
        return Route.bearer(
                DELETE,
                path + "/{id}",
                (request, caller) -> end.apply(caller, request.id(id -> id))
                        .map(ended -> Reply.empty(204))
                        .orElseThrow(() -> new Faulted(Fault.NOT_FOUND)));
    }
}
