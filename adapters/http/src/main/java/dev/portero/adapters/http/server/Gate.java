package dev.portero.adapters.http.server;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.application.Features;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AuthorizeAdministrator;
import dev.portero.application.feature.oidc.CheckClientTokens;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.standing.ApiKeys;
import dev.portero.application.feature.standing.StandingFeature;
import dev.portero.application.feature.token.Authenticate;
import dev.portero.application.limit.ClientLimit;
import dev.portero.application.session.Caller;
import dev.portero.application.session.IssuedTokens;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Lets a request through to its route: the limit per client address, the bearer token and the role. */
public final class Gate {

    private final ClientLimit limit;
    private final Optional<ApiKeys> keys;
    private final Optional<CheckClientTokens> services;
    private final Authenticate authenticate;
    private final AuthorizeAdministrator administrators;

    public Gate(ClientLimit limit, Features features) {
        this.limit = limit;
        this.keys = features.standing().map(StandingFeature::apiKeys);
        this.services = features.oidc().map(OidcFeature::check);
        this.authenticate = features.tokens().authenticate();
        this.administrators = features.admin().authorize();
    }

    Reply pass(Endpoint endpoint, Request request) {
        Route.Counted counted = endpoint.route().counted();
        if (counted == Route.Counted.NOTHING) {
            return admit(endpoint, request);
        }
        String network = TrustedProxies.networkOf(request.client().address());
        Optional<Duration> wait = limit.exhausted(network);
        if (wait.isPresent()) {
            return endpoint.errors().fault(Fault.RATE_LIMITED, request.client()).retryAfter(wait.get());
        }
        Reply reply = admit(endpoint, request);
        if (counted == Route.Counted.EVERYTHING || reply.status() / 100 == 4) {
            limit.count(network);
        }
        return reply;
    }

    private Reply admit(Endpoint endpoint, Request request) {
        return endpoint.guarded(request.client(), () -> switch (endpoint.route().handler()) {
            case Route.Open open -> open.answer().apply(request);
            case Route.Bearer bearer ->
                fromAccount(bearer, request)
                        .or(() -> signedIn(
                                endpoint,
                                request,
                                bearer.successor(),
                                caller -> bearer.answer().apply(request, caller)))
                        .or(() -> Optional.ofNullable(bearer.forKey())
                                .flatMap(answer -> keyHolder(request).map(holder -> answer.apply(request, holder))))
                        .orElseThrow(() -> new Faulted(Fault.UNAUTHENTICATED));
            case Route.Admin admin ->
                signedIn(
                                endpoint,
                                request,
                                Route.Successor.HANDED_OUT,
                                caller -> admin.answer().apply(request, allowed(administrators.authorize(caller))))
                        .or(() -> service(request)
                                .map(service -> admin.answer().apply(request, allowed(service.asAdministrator()))))
                        .orElseThrow(() -> new Faulted(Fault.UNAUTHENTICATED));
        });
    }

    private Optional<Reply> fromAccount(Route.Bearer bearer, Request request) {
        return Optional.ofNullable(bearer.fromAccount())
                .flatMap(answer -> request.bearerToken()
                        .flatMap(authenticate::holderOfNewest)
                        .map(answer));
    }

    private Optional<ApiKeys.Holder> keyHolder(Request request) {
        return keys.flatMap(known -> request.bearerToken().flatMap(known::holder));
    }

    private Optional<CheckClientTokens.Service> service(Request request) {
        return services.flatMap(
                check -> request.bearerToken().flatMap(token -> check.service(token, request.client())));
    }

    private static Actor allowed(Optional<Actor> administrator) {
        return administrator.orElseThrow(() -> new Faulted(Fault.FORBIDDEN));
    }

    private Optional<Reply> signedIn(
            Endpoint endpoint, Request request, Route.Successor renewal, Function<Caller, Reply> answer) {
        return request.bearerToken()
                .flatMap(token -> renewal == Route.Successor.NOT_MADE
                        ? authenticate.withoutRenewal(token, request.client())
                        : authenticate.authenticate(token, request.client()))
                .map(caller -> serve(endpoint, caller, renewal, answer));
    }

    private static Reply serve(
            Endpoint endpoint, Caller caller, Route.Successor renewal, Function<Caller, Reply> answer) {
        Reply reply = endpoint.guarded(caller.client(), () -> answer.apply(caller));
        IssuedTokens successor = caller.successor();
        // The old token is retired whatever the answer, so even an error must carry the new one.
        return successor != null && (renewal == Route.Successor.HANDED_OUT || reply.status() >= 400)
                ? reply.bearer(successor)
                : reply;
    }
}
