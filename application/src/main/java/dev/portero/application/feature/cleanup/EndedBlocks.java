package dev.portero.application.feature.cleanup;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.util.Optional;

/** Stores the end of the blocks that have run out, so that lists by state and the audit log show it. */
record EndedBlocks(Accounts accounts, AccountChanges changes) implements Sweepable {
    private static final int BATCH = 100;

    @Override
    public int sweep(Instant cutoff) {
        int lifted = 0;
        for (AccountId id : accounts.withBlockEndedBy(cutoff, BATCH)) {
            Optional<Account> free =
                    accounts.lock(id).filter(account -> !account.standing().blocked());
            if (free.isPresent()) {
                changes.save(free.get(), Actor.OPERATOR, Effects.of(Action.UNBLOCKED, "the block ran out"));
                lifted++;
            }
        }
        return lifted;
    }
}
