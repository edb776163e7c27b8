package dev.portero.adapters.http.v1.signin;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.FirstStepReplies;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.feature.factor.StrongProof;
import dev.portero.application.feature.signin.CompleteSignIn;
import dev.portero.application.feature.signin.FirstStep;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.feature.signin.SignInWithPassword;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.password.PasswordFailure;
import dev.portero.domain.account.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Opening a session with a password, and its second step. */
record V1SignIn(V1Terms terms, Views views, SignInFeature signIn, FirstStepReplies replies) implements Routes {
    private enum ChallengeMethod {
        EMAIL,
        TOTP,
        RECOVERY_CODE,
        PASSKEY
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
        return switch (signIn.withPassword()
                .signIn(email.get(), password.get(), terms.firstStep(request), request.client())) {
            case FirstStep.Result next -> replies.to(request, next);
            case SignInWithPassword.Failed(PasswordFailure.Wrong wrong) -> Problem.INVALID_CREDENTIALS.reply(request);
            case SignInWithPassword.Failed(PasswordFailure.Locked(Duration remaining)) ->
                Problem.LOCKED.reply(request).retryAfter(remaining);
        };
    }

    private Reply answer(Request request) {
        Fields fields = request.fields();
        var challenge = fields.token("challenge");
        var method = fields.required("method", Values.oneOf(ChallengeMethod.class));
        SignInTerms secondStep = terms.secondStep(
                request, fields.optionalFlag("trust_device").get().orElse(false));
        Function<StrongProof, CompleteSignIn.Result> strong =
                proof -> signIn.answerChallenge().answer(challenge.get(), proof, secondStep, request.client());
        CompleteSignIn.Result result = switch (method.get()) {
            case EMAIL ->
                signIn.withMailedCode()
                        .complete(challenge.get(), fields.code("code").get(), secondStep, request.client());
            case TOTP ->
                strong.apply(new StrongProof.AppCode(fields.code("code").get()));
            case RECOVERY_CODE ->
                strong.apply(new StrongProof.RecoveryCode(fields.token("code").get()));
            case PASSKEY ->
                strong.apply(new StrongProof.PasskeyAssertion(
                        fields.json("credential").get()));
        };
        return switch (result) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case CompleteSignIn.Missed.WRONG_CODE ->
                (method.get() == ChallengeMethod.PASSKEY ? Problem.INVALID_PASSKEY : Problem.INVALID_CODE)
                        .reply(request);
            case CompleteSignIn.Missed.NO_LIVE_CODE, CompleteSignIn.Missed.UNKNOWN_ADDRESS ->
                Problem.CHALLENGE_EXPIRED.reply(request);
        };
    }
}
