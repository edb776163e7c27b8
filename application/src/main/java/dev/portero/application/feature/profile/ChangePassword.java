package dev.portero.application.feature.profile;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.mail.Topic;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.session.Caller;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.password.PasswordHash;

/** Sets the caller's password, and ends whatever else the old one had started. */
public final class ChangePassword {
    private final AccountChanges changes;
    private final PasswordHasher hasher;

    ChangePassword(AccountChanges changes, PasswordHasher hasher) {
        this.changes = changes;
        this.hasher = hasher;
    }

    public void change(OwnerProof proof, NewPassword password) {
        Caller caller = proof.caller();
        PasswordHash hash = hasher.hash(password.password());
        Effects effects = Effects.of(Action.PASSWORD_CHANGED).by(caller).telling(Topic.PASSWORD_CHANGED);
        changes.ofCaller(
                caller,
                account -> changes.save(
                        account.with(account.credentials().withPassword(hash), changes.now()),
                        caller.actor(),
                        effects));
    }
}
