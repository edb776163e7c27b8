package dev.portero.adapters.http.wire;

import dev.portero.application.audit.Actor;
import dev.portero.application.session.Caller;
import io.helidon.http.Method;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One method on one path.
 *
 * @param marker where APIs share the path, the body key that makes a request this route's
 */
public record Route(
        Method method,
        String path,
        Handler handler,
        Counted counted,
        @Nullable String marker) {

    /** What the limit per client address counts on a route. */
    public enum Counted {
        NOTHING,
        FAILURES,
        EVERYTHING
    }

    /** Who may call. The dispatcher checks it before the handler runs. */
    public sealed interface Handler {}

    public record Open(Function<Request, Reply> answer) implements Handler {}

    /** A route that ends the session does not hand out the successor of an expired token. */
    public record Bearer(BiFunction<Request, Caller, Reply> answer, boolean endsSession) implements Handler {}

    public record Admin(BiFunction<Request, Actor, Reply> answer) implements Handler {}

    public static Route open(Method method, String path, Function<Request, Reply> answer) {
        return of(method, path, new Open(answer));
    }

    public static Route bearer(Method method, String path, BiFunction<Request, Caller, Reply> answer) {
        return of(method, path, new Bearer(answer, false));
    }

    public static Route endingSession(Method method, String path, BiFunction<Request, Caller, Reply> answer) {
        return of(method, path, new Bearer(answer, true));
    }

    public static Route admin(Method method, String path, BiFunction<Request, Actor, Reply> answer) {
        return of(method, path, new Admin(answer));
    }

    private static Route of(Method method, String path, Handler handler) {
        return new Route(method, path, handler, Counted.NOTHING, null);
    }

    /** The route checks a secret, so its failures count against the client. */
    public Route guessable() {
        return new Route(method, path, handler, Counted.FAILURES, marker);
    }

    /** The route mails an address of the client's choosing, so every request counts. */
    public Route mailing() {
        return new Route(method, path, handler, Counted.EVERYTHING, marker);
    }

    public Route markedBy(String key) {
        return new Route(method, path, handler, counted, key);
    }
}
