package dev.portero.adapters.http.v1;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.session.Caller;
import dev.portero.application.session.ManageSessions;
import dev.portero.application.session.RefreshSession;
import dev.portero.application.session.SignOut;
import dev.portero.domain.session.SessionId;
import java.time.Duration;
import java.util.List;

/** Keeping a session going, and listing and ending sessions. */
public final class V1Sessions implements Routes {
    private final Views views;
    private final RefreshSession refreshSession;
    private final ManageSessions sessions;
    private final SignOut signOut;

    public V1Sessions(Views views, RefreshSession refreshSession, ManageSessions sessions, SignOut signOut) {
        this.views = views;
        this.refreshSession = refreshSession;
        this.sessions = sessions;
        this.signOut = signOut;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/v1/sessions/refresh", this::refresh),
                Route.bearer(
                        GET,
                        "/v1/sessions",
                        (request, caller) -> Views.sessions(
                                sessions.open(caller.account()), caller.token().session())),
                Route.endingSession(DELETE, "/v1/sessions/current", this::endCurrent),
                Route.bearer(DELETE, "/v1/sessions/others", this::endOthers),
                Route.bearer(DELETE, "/v1/sessions/{id}", this::endOne));
    }

    /** Not counted against the client: a refresh token cannot be guessed, and a 429 here would sign a campus out. */
    private Reply refresh(Request request) {
        return refreshSession
                .refresh(request.fields().token("refresh_token").get(), request.client())
                .map(refreshed -> Reply.ok(views.tokens(refreshed.account(), refreshed.grant())))
                .orElseGet(() -> Problem.INVALID_REFRESH_TOKEN.reply(request));
    }

    private Reply endCurrent(Request request, Caller caller) {
        signOut.signOut(caller, Duration.ZERO);
        return Reply.empty(204);
    }

    private Reply endOthers(Request request, Caller caller) {
        sessions.endOthers(caller);
        return Reply.empty(204);
    }

    private Reply endOne(Request request, Caller caller) {
        return sessions.end(caller, new SessionId(request.id(Long::parseLong)))
                .map(ended -> Reply.empty(204))
                .orElseThrow(() -> new Faulted(Fault.NOT_FOUND));
    }
}
