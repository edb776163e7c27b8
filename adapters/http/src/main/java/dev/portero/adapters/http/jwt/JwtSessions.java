package dev.portero.adapters.http.jwt;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.signin.Challenged;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInWithPassword;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.feature.signin.TooManyMails;
import dev.portero.application.feature.token.RenewToken;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.Refusal;
import java.util.List;

/** Signing in, refreshing and signing out. */
record JwtSessions(JwtTerms terms, SignInFeature signIn, TokenFeature tokens, ProfileFeature profile)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/login", this::login).guessable(),
                Route.endingSession(POST, "/logout", this::logout),
                Route.bearer(POST, "/refresh-jwt", this::refresh),
                Route.bearer(
                        GET,
                        "/me",
                        (request, caller) -> Reply.ok(Json.object()
                                .set("user", JwtReplies.user(profile.callers().account(caller))))));
    }

    private Reply login(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var password = fields.password("password");
        return switch (signIn.withPassword().signIn(email.get(), password.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn ->
                Reply.ok(JwtReplies.grant(signedIn.grant(), terms.timeZone())
                        .set("user", JwtReplies.user(signedIn.account())));
            case SignInWithPassword.Failed(PasswordFailure failure) -> JwtReplies.failed(failure);
            case Refused(Refusal reason) -> LaravelErrors.refused(reason);
            case Challenged challenged -> throw new IllegalStateException("these terms have no second step");
            case TooManyMails tooMany -> throw new IllegalStateException("these terms mail nothing");
        };
    }

    private Reply logout(Request request, Caller caller) {
        tokens.signOut().signOut(caller, terms.token().grace());
        return Reply.empty(204);
    }

    private Reply refresh(Request request, Caller caller) {
        IssuedTokens renewed = caller.successor();
        return switch (renewed != null
                ? new RenewToken.Renewed(renewed)
                : tokens.renew().renew(caller)) {
            case RenewToken.Renewed(IssuedTokens successor) ->
                Reply.ok(JwtReplies.grant(successor, terms.timeZone())).bearer(successor);
            case RenewToken.SignedOut signedOut -> throw new Faulted(Fault.UNAUTHENTICATED);
            case RenewToken.Refused refused -> throw new Faulted(Fault.UNAUTHENTICATED);
        };
    }
}
