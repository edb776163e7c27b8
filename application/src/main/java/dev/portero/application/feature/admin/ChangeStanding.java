package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Standing;
import java.util.function.UnaryOperator;

/** Blocks, approves or rejects an account. One that may no longer sign in loses its sessions at once. */
public final class ChangeStanding {
    private final AccountChanges changes;
    private final Accounts accounts;

    ChangeStanding(AccountChanges changes, Accounts accounts) {
        this.changes = changes;
        this.accounts = accounts;
    }

    public Change block(AccountId id, Actor actor) {
        return change(id, Standing::block, actor, Effects.of(Action.BLOCKED));
    }

    public Change unblock(AccountId id, Actor actor) {
        return change(id, Standing::unblock, actor, Effects.of(Action.UNBLOCKED));
    }

    public Change approve(AccountId id, Actor actor) {
        return change(
                id, standing -> standing.decide(Approval.APPROVED, changes.now()), actor, Effects.of(Action.APPROVED));
    }

    public Change reject(AccountId id, Actor actor) {
        return change(
                id, standing -> standing.decide(Approval.REJECTED, changes.now()), actor, Effects.of(Action.REJECTED));
    }

    private Change change(AccountId id, UnaryOperator<Standing> change, Actor actor, Effects effects) {
        return changes.<Change>ofAccount(id, account -> {
                    Standing standing = change.apply(account.standing());
                    if (standing.equals(account.standing())) {
                        return new Change.Done(account);
                    }
                    if (wouldLeaveNoAdministrator(account, standing)) {
                        return Change.Refused.LAST_ADMINISTRATOR;
                    }
                    return new Change.Done(changes.save(account.with(standing, changes.now()), actor, effects));
                })
                .orElse(Change.Refused.NOT_FOUND);
    }

    boolean wouldLeaveNoAdministrator(Account account, Standing after) {
        return account.standing().isActiveAdministrator()
                && !after.isActiveAdministrator()
                && !accounts.hasActiveAdministratorBesides(account.id());
    }
}
