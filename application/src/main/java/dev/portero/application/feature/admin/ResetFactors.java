package dev.portero.application.feature.admin;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.StrongFactors;

/** Removes the second factors of an owner who has lost them. A mandatory one falls back to mailed codes. */
public final class ResetFactors {
    private final AccountChanges changes;

    ResetFactors(AccountChanges changes) {
        this.changes = changes;
    }

    public Change reset(AccountId id, Actor actor) {
        return Change.of(changes.ofAccount(id, account -> {
            Credentials credentials = account.credentials().withStrongFactors(StrongFactors.NONE);
            Account reset = account.with(
                    credentials.mailedFactor() == MailedFactor.ON
                            ? credentials.withMailedFactor(MailedFactor.OFF)
                            : credentials,
                    changes.now());
            return changes.save(reset, actor, Effects.of(Action.FACTORS_RESET).telling(Topic.FACTORS_RESET));
        }));
    }
}
