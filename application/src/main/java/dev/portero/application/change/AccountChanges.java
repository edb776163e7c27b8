package dev.portero.application.change;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;

/**
 * Locks an account in a transaction, stores a change to it, and carries out the change's {@link Effects}. Every account
 * that is made, changed or deleted passes through {@link #announce}.
 */
public final class AccountChanges {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Callers callers;
    private final Revoker revoker;
    private final AccountWriter writer;
    private final Mailer mailer;
    private final Audit audit;
    private final Clock clock;
    private final Events events;

    public AccountChanges(
            Transactions transactions,
            Accounts accounts,
            Callers callers,
            Revoker revoker,
            AccountWriter writer,
            Mailer mailer,
            Audit audit,
            Events events,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.callers = callers;
        this.revoker = revoker;
        this.writer = writer;
        this.events = events;
        this.mailer = mailer;
        this.audit = audit;
        this.clock = clock;
    }

    /** Runs the work on the caller's locked account, in a transaction of its own. */
    public <T> T ofCaller(Caller caller, Function<Account, T> work) {
        return transactions.call(() -> work.apply(callers.lock(caller).account()));
    }

    /** As {@link #ofCaller}, for any account. Empty if there is no such account. */
    public <T> Optional<T> ofAccount(AccountId id, Function<Account, T> work) {
        return transactions.call(() -> accounts.lock(id).map(work));
    }

    /** For a use case that stores an account first and {@link #announce}s that afterwards. */
    public AccountWriter writer() {
        return writer;
    }

    public Instant now() {
        return clock.instant();
    }

    /** Stores the locked account as it is now, and returns it. */
    public Account save(Account changed, Actor actor, Effects effects) {
        writer.save(changed);
        return announce(changed, actor, effects);
    }

    /** For bookkeeping, which adds or removes no sign-in method and so is not audited. */
    public Account saveQuietly(Account changed) {
        writer.save(changed);
        return changed;
    }

    /** For a change that the caller stores itself, in the same transaction. A notice goes to this account's address. */
    public Account announce(Account account, Actor actor, Effects effects) {
        revoker.apply(effects.rule(), account.id(), effects.session());
        Topic notice = effects.notice();
        if (notice != null) {
            // An administrator's browser does not choose the owner's language.

            mailer.tell(account, notice, actor.isOtherThan(account.id()) ? Client.NONE : actor.client());
        }
        audit.record(effects.action(), account.id(), actor, effects.detail());
        events.publish(new Event.ActionTaken(account, effects.action(), actor, effects.rule(), effects.session()));
        return account;
    }
}
