package dev.portero.adapters.http.v1;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.profile.ConfirmPassword;
import dev.portero.application.session.Caller;
import io.helidon.http.Method;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Guards a change with the caller's password, so that a stolen token alone cannot take the account over. */
public record PasswordAgain(ConfirmPassword confirmPassword) {
    /** Ask for the other fields first, so that a request with an invalid one costs no attempt. */
    Reply then(Request request, Caller caller, Fields fields, Supplier<Reply> change) {
        return confirmPassword
                .failure(caller, fields.password("password").get())
                .map(failure -> switch (failure) {
                    case PasswordFailure.Wrong wrong -> Problem.WRONG_PASSWORD.reply(request);
                    case PasswordFailure.Locked(Duration remaining) ->
                        Problem.LOCKED.reply(request).retryAfter(remaining);
                })
                .orElseGet(change);
    }

    /** A route whose only field is the password. */
    Route route(Method method, String path, BiFunction<Request, Caller, Reply> change) {
        return Route.bearer(
                        method,
                        path,
                        (request, caller) ->
                                then(request, caller, request.fields(), () -> change.apply(request, caller)))
                .guessable();
    }
}
