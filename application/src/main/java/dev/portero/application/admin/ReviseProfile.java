package dev.portero.application.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Profile;
import java.time.Clock;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An administrator changes an account's name or attributes. */
public final class ReviseProfile {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Audit audit;
    private final Clock clock;

    public ReviseProfile(Transactions transactions, Accounts accounts, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    public Change revise(
            AccountId id, @Nullable String name, UnaryOperator<Map<String, Object>> attributes, Actor actor) {
        return transactions.call(() -> Change.of(accounts.lock(id).map(account -> {
            Profile before = account.profile();
            Profile after = before.rename(before.name().revise(name, null, null))
                    .withAttributes(attributes.apply(before.attributes()));
            if (after.equals(before)) {
                return account;
            }
            Account revised = account.with(after, clock.instant());
            accounts.save(revised);
            audit.record(Action.PROFILE_CHANGED, id, actor, "");
            return revised;
        })));
    }
}
