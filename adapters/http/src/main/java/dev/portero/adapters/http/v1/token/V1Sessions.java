package dev.portero.adapters.http.v1.token;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.SessionLists;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.token.ManageSessions;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.session.Caller;
import dev.portero.domain.session.SessionId;
import java.time.Duration;
import java.util.List;

/** Keeping a session going, and listing and ending sessions. */
record V1Sessions(Views views, SessionLists lists, TokenFeature tokens) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/v1/sessions/refresh", this::refresh),
                Route.bearer(
                        GET,
                        "/v1/sessions",
                        (request, caller) -> lists.reply(
                                request, caller.account(), caller.token().session())),
                Route.endingSession(DELETE, "/v1/sessions/current", this::endCurrent),
                Route.bearer(DELETE, "/v1/sessions/others", this::endOthers),
                Route.bearer(DELETE, "/v1/sessions/{id}", this::endOne));
    }

    /** Not counted against the client: a refresh token cannot be guessed, and a 429 here would sign a campus out. */
    private Reply refresh(Request request) {
        return tokens.refresh()
                .refresh(request.fields().token("refresh_token").get(), request.client())
                .map(refreshed -> Reply.ok(views.tokens(refreshed.account(), refreshed.grant())))
                .orElseGet(() -> Problem.INVALID_REFRESH_TOKEN.reply(request));
    }

    private Reply endCurrent(Request request, Caller caller) {
        tokens.signOut().signOut(caller, Duration.ZERO);
        return Reply.empty(204);
    }

    private Reply endOthers(Request request, Caller caller) {
        return reply(request, tokens.sessions().endOthers(caller));
    }

    private Reply endOne(Request request, Caller caller) {
        return reply(request, tokens.sessions().end(caller, request.id(SessionId::parse)));
    }

    private static Reply reply(Request request, ManageSessions.Ending ending) {
        return switch (ending) {
            case ENDED -> Reply.empty(204);
            case NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case SIGN_IN_AGAIN -> Problem.SIGN_IN_AGAIN.reply(request);
        };
    }
}
