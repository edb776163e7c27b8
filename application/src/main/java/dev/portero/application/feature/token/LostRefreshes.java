package dev.portero.application.feature.token;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.session.Blacklist;
import dev.portero.application.token.RefreshRetries;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.RefreshDecision;
import dev.portero.domain.session.RefreshRetry;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Duration;
import java.util.Optional;

/** Stores the retries of refreshes whose answer never reached the client. */
final class LostRefreshes {
    private final RefreshRetries retries;
    private final Duration window;
    private final Blacklist blacklist;
    private final Audit audit;

    LostRefreshes(RefreshRetries retries, Duration window, Blacklist blacklist, Audit audit) {
        this.retries = retries;
        this.window = window;
        this.blacklist = blacklist;
        this.audit = audit;
    }

    /** For a database that cannot remember a retry, which then counts as theft. */
    static LostRefreshes never(Blacklist blacklist, Audit audit) {
        RefreshRetries none = new RefreshRetries() {
            @Override
            public void put(RefreshRetry retry) {
                throw new IllegalStateException("no retry fits a window of no length");
            }

            @Override
            public Optional<RefreshRetry> find(SessionId session) {
                return Optional.empty();
            }
        };
        return new LostRefreshes(none, Duration.ZERO, blacklist, audit);
    }

    Optional<RefreshRetry> latest(SessionId session) {
        return retries.find(session);
    }

    /** How long after its first use a token may be retried. */
    Duration window() {
        return window;
    }

    /** Voids the unused successor. The caller advances the session. */
    void note(RefreshDecision.Retry retry, Session session, Client client) {
        retries.put(retry.retry());
        blacklist.add(new Revocation(
                Revocation.keyOf(retry.unused()),
                Revocation.AT_ONCE,
                session.lifespan().expiresAt()));
        audit.record(Action.REFRESH_RETRIED, session.account(), new Actor(null, client), "");
    }
}
