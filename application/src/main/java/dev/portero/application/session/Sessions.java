package dev.portero.application.session;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.util.List;
import java.util.Optional;

/** Stores sessions. Writers hold the account's lock. */
public interface Sessions extends Sweepable {
    record Held(Session session, Account account) {}

    void add(Session session);

    Optional<Session> find(SessionId id);

    /** The session and its account in one read. */
    Optional<Held> findWithAccount(SessionId id);

    /** Newest first, with those that are over but not yet swept. */
    List<Session> of(AccountId account);

    void save(Session session);

    void remove(SessionId id);
}
