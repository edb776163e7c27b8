package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import io.helidon.http.Method;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads the proof that a change takes: the password or, where the account has none, a recent sign-in. */
public record PasswordAgain(ProveOwnership ownership) {
    private static final String PASSWORD = "password";

    /** Ask for the other fields first, so that a request with an invalid one costs no attempt. */
    public Reply then(Request request, Caller caller, Fields fields, Function<OwnerProof, Reply> change) {
        if (!fields.isAbsent(PASSWORD)) {
            return byPassword(request, caller, fields, change);
        }
        return switch (ownership.byRecentSignIn(caller)) {
            case OwnerProof proof -> change.apply(proof);
            case ProveOwnership.SignInTooOld old -> Problem.SIGN_IN_AGAIN.reply(request);
            case ProveOwnership.PasswordNeeded needed -> byPassword(request, caller, fields, change);
        };
    }

    private Reply byPassword(Request request, Caller caller, Fields fields, Function<OwnerProof, Reply> change) {
        return switch (ownership.byPassword(caller, fields.password(PASSWORD).get())) {
            case OwnerProof proof -> change.apply(proof);
            case ProveOwnership.SignInTooOld old -> Problem.SIGN_IN_AGAIN.reply(request);
            case ProveOwnership.PasswordRefused(PasswordFailure.Wrong wrong) -> Problem.WRONG_PASSWORD.reply(request);
            case ProveOwnership.PasswordRefused(PasswordFailure.Locked(Duration remaining)) ->
                Problem.LOCKED.reply(request).retryAfter(remaining);
        };
    }

    /** A route whose only field is the password. */
    public Route route(Method method, String path, BiFunction<Request, OwnerProof, Reply> change) {
        return Route.bearer(
                        method,
                        path,
                        (request, caller) ->
                                then(request, caller, request.fields(), proof -> change.apply(request, proof)))
                .guessable();
    }
}
