package dev.portero.application.feature.ownership;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.mail.Mailer;
import dev.portero.application.password.Lockouts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;

/** Removes a locked account with all that belongs to it. */
public final class Erasure {
    private final AccountChanges changes;

    private final Lockouts lockouts;
    private final Mailer mailer;
    private final Audit audit;

    Erasure(AccountChanges changes, Lockouts lockouts, Mailer mailer, Audit audit) {
        this.changes = changes;

        this.lockouts = lockouts;
        this.mailer = mailer;
        this.audit = audit;
    }

    public void erase(Account account, Actor actor, String detail) {
        AccountId id = account.id();
        changes.announce(account, actor, Effects.of(Action.DELETED, detail));
        lockouts.clear(Lockouts.subjectOf(id));
        mailer.discardAll(id);
        changes.writer().delete(account);
        audit.forgetClients(id);
    }
}
