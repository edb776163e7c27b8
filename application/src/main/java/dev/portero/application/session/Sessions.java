package dev.portero.application.session;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores sessions. Writers hold the account's lock. */
public interface Sessions extends Sweepable {
    record Held(Session session, Account account) {}

    /** A place in an account's list, which holds when its session has gone. */
    record Position(Instant openedAt, SessionId id) {
        public static Position of(Session session) {
            return new Position(session.lifespan().openedAt(), session.id());
        }
    }

    void add(Session session);

    Optional<Session> find(SessionId id);

    /** The session and its account in one read. */
    Optional<Held> findWithAccount(SessionId id);

    /** Newest first, with those that are over but not yet swept. */
    List<Session> of(AccountId account);

    /** Those of {@link #of} that follow a position, by falling time of opening and then id. This default reads them all. */
    default List<Session> page(AccountId account, @Nullable Position after, int limit) {
        Comparator<Position> order = Comparator.comparing(Position::openedAt)
                .thenComparingLong(position -> position.id().value())
                .reversed();
        return of(account).stream()
                .filter(session -> after == null || order.compare(Position.of(session), after) > 0)
                .sorted(Comparator.comparing(Position::of, order))
                .limit(limit)
                .toList();
    }

    void save(Session session);

    void remove(SessionId id);
}
