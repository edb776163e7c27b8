package dev.portero.application.webhook;

import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells of every session that is opened or ended. One that runs out by itself is not told of. */
record WatchedSessions(Sessions stored, Webhooks webhooks) implements Sessions {
    @Override
    public void add(Session session) {
        stored.add(session);
        tell(EventType.SESSION_CREATED, session.id());
    }

    /** A sign-out with a grace ends the session now, though it is stored for a while yet. */
    @Override
    public void save(Session session) {
        if (session.lifespan().isSignedOut()) {
            tell(EventType.SESSION_ENDED, session.id());
        }
        stored.save(session);
    }

    @Override
    public void remove(SessionId id) {
        tell(EventType.SESSION_ENDED, id);
        stored.remove(id);
    }

    private void tell(EventType type, SessionId id) {
        if (webhooks.wants(type)) {
            stored.findWithAccount(id)
                    .filter(held -> !held.session().lifespan().isSignedOut())
                    .ifPresent(held -> webhooks.emit(type, held.account(), held.session()));
        }
    }

    @Override
    public Optional<Session> find(SessionId id) {
        return stored.find(id);
    }

    @Override
    public Optional<Held> findWithAccount(SessionId id) {
        return stored.findWithAccount(id);
    }

    @Override
    public List<Session> of(AccountId account) {
        return stored.of(account);
    }

    @Override
    public List<Session> page(AccountId account, @Nullable Position after, int limit) {
        return stored.page(account, after, limit);
    }

    @Override
    public int sweep(Instant cutoff) {
        return stored.sweep(cutoff);
    }
}
