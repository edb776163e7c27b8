package dev.portero.application.session;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Lists and ends an account's sessions, of whichever API. */
public final class ManageSessions {
    private final Transactions transactions;
    private final Callers callers;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Revoker revoker;
    private final Audit audit;
    private final Clock clock;

    public ManageSessions(
            Transactions transactions,
            Callers callers,
            Accounts accounts,
            Sessions sessions,
            Revoker revoker,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.callers = callers;
        this.accounts = accounts;
        this.sessions = sessions;
        this.revoker = revoker;
        this.audit = audit;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Session> open(AccountId account) {
        Instant now = clock.instant();
        return sessions.of(account).stream()
                .filter(session ->
                        !session.lifespan().isOver(now) && !session.lifespan().isSignedOut())
                .toList();
    }

    /** Empty unless the session is the caller's own. */
    public Optional<Session> end(Caller caller, SessionId id) {
        return transactions.call(() -> {
            Account account = callers.lock(caller).account();
            Optional<Session> own =
                    sessions.find(id).filter(session -> session.account().equals(account.id()));
            own.ifPresent(session -> {
                revoker.atOnce(session);
                audit.record(Action.SESSIONS_ENDED, account.id(), caller.actor(), "one");
            });
            return own;
        });
    }

    public void endOthers(Caller caller) {
        transactions.run(() -> {
            callers.lock(caller);
            revoker.others(caller);
            audit.record(Action.SESSIONS_ENDED, caller.account(), caller.actor(), "others");
        });
    }

    /** Empty if there is no such account. */
    public Optional<Account> endAll(AccountId id, Actor actor) {
        return transactions.call(() -> accounts.lock(id).map(account -> {
            revoker.sessions(id);
            audit.record(Action.SESSIONS_ENDED, id, actor, "all");
            return account;
        }));
    }
}
