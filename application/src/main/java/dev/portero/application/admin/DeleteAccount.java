package dev.portero.application.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.mail.Mailer;
import dev.portero.application.password.Lockouts;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;

/** Erases an account and frees its address. */
public final class DeleteAccount {
    private final Transactions transactions;
    private final Callers callers;
    private final Accounts accounts;
    private final Revoker revoker;
    private final Lockouts lockouts;
    private final Mailer mailer;
    private final Audit audit;

    public DeleteAccount(
            Transactions transactions,
            Callers callers,
            Accounts accounts,
            Revoker revoker,
            Lockouts lockouts,
            Mailer mailer,
            Audit audit) {
        this.transactions = transactions;
        this.callers = callers;
        this.accounts = accounts;
        this.revoker = revoker;
        this.lockouts = lockouts;
        this.mailer = mailer;
        this.audit = audit;
    }

    public Change deleteOwn(Caller caller) {
        return transactions.call(() -> erase(callers.lock(caller).account(), caller.actor()));
    }

    public Change delete(AccountId id, Actor actor) {
        return transactions.call(
                () -> accounts.lock(id).map(account -> erase(account, actor)).orElse(Change.Refused.NOT_FOUND));
    }

    private Change erase(Account account, Actor actor) {
        AccountId id = account.id();
        if (account.standing().isActiveAdministrator() && !accounts.hasActiveAdministratorBesides(id)) {
            return Change.Refused.LAST_ADMINISTRATOR;
        }
        revoker.everything(id);
        lockouts.clear(Lockouts.subjectOf(id));
        mailer.discardAll(id);
        accounts.delete(id);
        audit.recordDeletion(id, actor);
        return new Change.Done(account);
    }
}
