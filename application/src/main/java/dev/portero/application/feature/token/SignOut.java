package dev.portero.application.feature.token;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.session.Revoker;
import dev.portero.application.session.Sessions;
import dev.portero.application.store.Transactions;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionKind;
import java.time.Clock;
import java.time.Duration;

/** Ends the caller's session, and with it the whole chain of its tokens. */
public final class SignOut {
    private final Transactions transactions;
    private final Callers callers;
    private final Revoker revoker;
    private final Audit audit;
    private final Clock clock;

    SignOut(Transactions transactions, Callers callers, Revoker revoker, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.callers = callers;
        this.revoker = revoker;
        this.audit = audit;
        this.clock = clock;
    }

    /** The grace is for renewable tokens alone; any other ends at once. */
    public void signOut(Caller caller, Duration grace) {
        transactions.run(() -> end(caller, grace));
    }

    /** In the caller's transaction. */
    void end(Caller caller, Duration grace) {
        Sessions.Held held = callers.lock(caller);
        Session session = held.session();
        if (SessionKind.of(session).hasGraceAfterSignOut() && grace.isPositive()) {
            revoker.at(session, clock.instant().plus(grace));
        } else {
            revoker.atOnce(session);
        }
        if (!session.lifespan().isSignedOut()) {
            audit.record(Action.SIGNED_OUT, held.account(), caller.client());
        }
    }
}
