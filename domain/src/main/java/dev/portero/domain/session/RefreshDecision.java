package dev.portero.domain.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** What a genuine refresh token gets. */
public sealed interface RefreshDecision {
    /** Two tabs may refresh at once, and get the same successor for this long. */
    Duration GRACE = Duration.ofSeconds(30);

    /** The newest token is retired, and gets a successor. */
    record Rotate(Succession succession) implements RefreshDecision {}

    /** It gets the successor that it got a moment ago. */
    record Repeat(TokenId successor, Instant at) implements RefreshDecision {}

    /**
     * Its answer was lost, so the unused successor is replaced. If someone does hold that one, their first refresh is a replay.
     */
    record Retry(RefreshRetry retry, TokenId unused) implements RefreshDecision {}

    /** The token was copied and nobody can tell who the thief is, so the session ends. */
    record Replay() implements RefreshDecision {}

    record SessionOver() implements RefreshDecision {}

    /**
     * What is remembered of a session's retired tokens.
     *
     * @param succession that of the presented token
     * @param retry the session's latest
     */
    record History(Optional<Succession> succession, Optional<RefreshRetry> retry) {
        public static final History NONE = new History(Optional.empty(), Optional.empty());
    }

    /** The history is asked for only if the token is retired, so the usual refresh reads nothing more. */
    static RefreshDecision of(
            TokenId token, Session session, Supplier<History> history, Duration retryWindow, Instant now) {
        if (!session.lifespan().isRenewable(now)) {
            return new SessionOver();
        }
        if (token.equals(session.newestToken())) {
            return new Rotate(new Succession(token, now, now.plus(GRACE)));
        }
        History known = history.get();
        return known.retry()
                .filter(retry -> retry.retried().equals(token))
                .map(retry -> new Repeat(retry.successor(), retry.at()))
                .or(() -> known.succession().map(first -> new Repeat(token.next(), first.at())))
                .filter(repeat -> now.isBefore(repeat.at().plus(GRACE)))
                .<RefreshDecision>map(repeat -> repeat)
                .orElseGet(() -> afterGrace(token, session, known, retryWindow, now));
    }

    private static RefreshDecision afterGrace(
            TokenId token, Session session, History known, Duration window, Instant now) {
        TokenId unused = session.newestToken();
        Instant seenAt = session.lifespan().seenAt();
        // Unless a retry made it, the newest token came from the one before it, when the session was last seen.
        RefreshRetry origin = known.retry()
                .filter(retry -> retry.successor().equals(unused))
                .orElseGet(() ->
                        new RefreshRetry(new TokenId(session.id(), session.generation() - 1), unused, seenAt, seenAt));
        return origin.retried().equals(token) && now.isBefore(origin.since().plus(window))
                ? new Retry(new RefreshRetry(token, unused.next(), origin.since(), now), unused)
                : new Replay();
    }
}
