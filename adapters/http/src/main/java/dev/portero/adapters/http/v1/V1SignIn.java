package dev.portero.adapters.http.v1;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.signin.CompleteSignIn;
import dev.portero.application.signin.Refused;
import dev.portero.application.signin.SignInWithPassword;
import dev.portero.application.signin.SignedIn;
import dev.portero.domain.account.Refusal;
import java.time.Duration;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Opening a session with a password, and its second step. */
public final class V1SignIn implements Routes {
    private enum ChallengeMethod {
        EMAIL
    }

    private final V1Terms terms;
    private final Views views;
    private final SignInWithPassword withPassword;
    private final CompleteSignIn complete;

    public V1SignIn(V1Terms terms, Views views, SignInWithPassword withPassword, CompleteSignIn complete) {
        this.terms = terms;
        this.views = views;
        this.withPassword = withPassword;
        this.complete = complete;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/v1/sessions", this::signIn).guessable(),
                Route.open(POST, "/v1/sessions/challenge", this::answer).guessable());
    }

    private Reply signIn(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var password = fields.password("password");
        return switch (withPassword.signIn(email.get(), password.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case SignInWithPassword.Challenged challenged -> {
                ObjectNode body =
                        Json.object().put("challenge", challenged.challenge().reveal());
                body.putArray("methods").add(Views.name(ChallengeMethod.EMAIL));
                yield Reply.ok(body);
            }
            case SignInWithPassword.Failed(PasswordFailure.Wrong wrong) -> Problem.INVALID_CREDENTIALS.reply(request);
            case SignInWithPassword.Failed(PasswordFailure.Locked(Duration remaining)) ->
                Problem.LOCKED.reply(request).retryAfter(remaining);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case SignInWithPassword.TooManyMails(Duration wait) -> V1Errors.tooManyMails(request, wait);
        };
    }

    private Reply answer(Request request) {
        Fields fields = request.fields();
        var challenge = fields.token("challenge");
        var method = fields.required("method", Values.oneOf(ChallengeMethod.class));
        var code = fields.code("code");
        CompleteSignIn.Result result = switch (method.get()) {
            case EMAIL -> complete.complete(challenge.get(), code.get(), terms.signIn(), request.client());
        };
        return switch (result) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case CompleteSignIn.Missed.WRONG_CODE -> Problem.INVALID_CODE.reply(request);
            case CompleteSignIn.Missed.NO_LIVE_CODE, CompleteSignIn.Missed.UNKNOWN_ADDRESS ->
                Problem.CHALLENGE_EXPIRED.reply(request);
        };
    }
}
