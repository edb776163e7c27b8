package dev.portero.adapters.http.v1.oidc;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Urls;
import dev.portero.application.feature.oidc.AnswerAuthorization;
import dev.portero.application.feature.oidc.Redirect;
import dev.portero.application.feature.token.Authenticate;
import dev.portero.domain.account.Language;
import dev.portero.domain.client.Scope;
import dev.portero.domain.grant.Demands;
import java.util.List;

/** A client's waiting request, as the sign-in page sees and answers it. */
record V1Authorizations(AnswerAuthorization answer, Authenticate authenticate) implements Routes {
    private static final String PATH = "/v1/authorizations/{id}";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(GET, PATH, this::show),
                Route.bearer(
                        POST,
                        PATH + "/approve",
                        (request, caller) -> reply(request, answer.approve(caller, request.id(id -> id)))),
                Route.open(
                        POST,
                        PATH + "/deny",
                        request -> reply(
                                request,
                                answer.deny(
                                        request.id(id -> id),
                                        request.bearerToken()
                                                .flatMap(token -> authenticate.withoutRenewal(token, request.client()))
                                                .isPresent()))));
    }

    private Reply show(Request request) {
        AnswerAuthorization.Waiting waiting = request.id(answer::find).orElseThrow(() -> new Faulted(Fault.NOT_FOUND));
        Demands demands = waiting.request().demands();
        Language language = waiting.request().language();
        return Reply.ok(Json.object()
                .set("client", Views.client(waiting.client()))
                .set(
                        "scopes",
                        Json.tree(waiting.request().scopes().stream()
                                .map(Scope::label)
                                .toList()))
                .put("login_hint", waiting.request().loginHint())
                .put("language", language == null ? null : language.tag())
                .put("fresh_sign_in", demands.fresh())
                .put("consent", demands.consent())
                .put("expires_at", Json.time(waiting.expiresAt())));
    }

    private static Reply reply(Request request, AnswerAuthorization.Result result) {
        return switch (result) {
            case AnswerAuthorization.Next(Redirect next) ->
                Reply.ok(Json.object().put("redirect_to", Urls.of(next)));
            case AnswerAuthorization.Refused.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case AnswerAuthorization.Refused.OTHER_KIND_OF_SESSION -> Problem.V1_SESSION_REQUIRED.reply(request);
            case AnswerAuthorization.Refused.SIGN_IN_AGAIN -> Problem.SIGN_IN_AGAIN.reply(request);
        };
    }
}
