package dev.portero.application.feature.admin;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.password.Lockouts;
import dev.portero.domain.account.AccountId;

/** Ends an account's lockout, and clears its counts of wrong passwords and codes. */
public final class Unlock {
    private final AccountChanges changes;
    private final Lockouts lockouts;

    Unlock(AccountChanges changes, Lockouts lockouts) {
        this.changes = changes;
        this.lockouts = lockouts;
    }

    public Change unlock(AccountId id, Actor actor) {
        return Change.of(changes.ofAccount(id, account -> {
            lockouts.clear(Lockouts.subjectOf(id));
            return changes.announce(account, actor, Effects.of(Action.UNLOCKED));
        }));
    }
}
