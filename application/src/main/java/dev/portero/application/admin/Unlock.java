package dev.portero.application.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.password.Lockouts;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.AccountId;

/** Ends an account's lockout, and clears its count of wrong passwords. */
public final class Unlock {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Lockouts lockouts;
    private final Audit audit;

    public Unlock(Transactions transactions, Accounts accounts, Lockouts lockouts, Audit audit) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.lockouts = lockouts;
        this.audit = audit;
    }

    public Change unlock(AccountId id, Actor actor) {
        return transactions.call(() -> Change.of(accounts.lock(id).map(account -> {
            lockouts.clear(Lockouts.subjectOf(id));
            audit.record(Action.UNLOCKED, id, actor, "");
            return account;
        })));
    }
}
