package dev.portero.adapters.http.wire;

import dev.portero.application.audit.Actor;
import dev.portero.application.feature.standing.ApiKeys;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.domain.account.Account;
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
        @Nullable String marker,
        Reach reach,
        Pages pages) {

    /** What the limit per client address counts on a route. */
    public enum Counted {
        NOTHING,
        FAILURES,
        EVERYTHING
    }

    /** Which requests a route answers, beside those with its own method. */
    public enum Reach {
        /** HEAD too, if its method is GET. */
        USUAL,
        /** For a GET that changes something, which a HEAD would do unseen. */
        OWN_METHOD,
        /** A proxy asks about another service's request: any method, origin and body, and any path below this one. */
        FORWARDED
    }

    /** Which web pages may call a route. */
    public enum Pages {
        /** Those of {@code cors.origins}. Any other is refused. */
        CONFIGURED,
        /** Any, without cookies. The route is for other people's applications, and trusts only what the request holds. */
        ANY,
        /** Any may send a browser there, and none may read the answer. */
        UNASKED
    }

    /** Who may call. The dispatcher checks it before the handler runs. */
    public sealed interface Handler {}

    public record Open(Function<Request, Reply> answer) implements Handler {}

    /** With {@code forKey} it also answers an API key. {@code fromAccount} is a shorter way to the same answer. */
    public record Bearer(
            BiFunction<Request, Caller, Reply> answer,
            Successor successor,
            @Nullable BiFunction<Request, ApiKeys.Holder, Reply> forKey,
            @Nullable Function<Account, Reply> fromAccount)
            implements Handler {}

    /** What becomes of an expired token that can be renewed. */
    public enum Successor {
        HANDED_OUT,
        /** The route ends the session, so only an error carries the successor. */
        WITHHELD,
        /** The token is served and not retired, since the answer's headers do not reach the client. */
        NOT_MADE
    }

    public record Admin(BiFunction<Request, Actor, Reply> answer) implements Handler {}

    public static Route open(Method method, String path, Function<Request, Reply> answer) {
        return of(method, path, new Open(answer));
    }

    public static Route bearer(Method method, String path, BiFunction<Request, Caller, Reply> answer) {
        return of(method, path, new Bearer(answer, Successor.HANDED_OUT, null, null));
    }

    public static Route endingSession(Method method, String path, BiFunction<Request, Caller, Reply> answer) {
        return of(method, path, new Bearer(answer, Successor.WITHHELD, null, null));
    }

    public static Route withoutRenewal(Method method, String path, BiFunction<Request, Caller, Reply> answer) {
        return of(method, path, new Bearer(answer, Successor.NOT_MADE, null, null));
    }

    public static Route admin(Method method, String path, BiFunction<Request, Actor, Reply> answer) {
        return of(method, path, new Admin(answer));
    }

    private static Route of(Method method, String path, Handler handler) {
        return new Route(method, path, handler, Counted.NOTHING, null, Reach.USUAL, Pages.CONFIGURED);
    }

    /** The route checks a secret, so its failures count against the client. */
    public Route guessable() {
        return new Route(method, path, handler, Counted.FAILURES, marker, reach, pages);
    }

    /** The route mails an address of the client's choosing, so every request counts. */
    public Route mailing() {
        return new Route(method, path, handler, Counted.EVERYTHING, marker, reach, pages);
    }

    /** For a bearer route that only reads. */
    public Route orForKey(BiFunction<Request, ApiKeys.Holder, Reply> answer) {
        Bearer bearer = (Bearer) handler;
        return answeredBy(new Bearer(bearer.answer(), bearer.successor(), answer, bearer.fromAccount()));
    }

    /** A GET that shows the caller's account and nothing else, so the token's check and the answer can share one read. */
    public static Route showingAccount(String path, Callers callers, Function<Account, Reply> answer) {
        return of(
                Method.GET,
                path,
                new Bearer(
                        (request, caller) -> answer.apply(callers.account(caller)),
                        Successor.HANDED_OUT,
                        null,
                        answer));
    }

    public Route answeredBy(Handler other) {
        return new Route(method, path, other, counted, marker, reach, pages);
    }

    public Route markedBy(String key) {
        return new Route(method, path, handler, counted, key, reach, pages);
    }

    public Route reaching(Reach other) {
        return new Route(
                method, path, handler, counted, marker, other, other == Reach.FORWARDED ? Pages.UNASKED : pages);
    }

    public Route openTo(Pages others) {
        return new Route(method, path, handler, counted, marker, reach, others);
    }

    public boolean answers(Method asked) {
        return method.equals(asked)
                || reach == Reach.FORWARDED
                || (reach == Reach.USUAL && method.equals(Method.GET) && asked.equals(Method.HEAD));
    }
}
