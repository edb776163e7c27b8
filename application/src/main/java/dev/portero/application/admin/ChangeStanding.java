package dev.portero.application.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Role;
import dev.portero.domain.account.Standing;
import java.time.Clock;
import java.util.function.UnaryOperator;

/** Blocks, approves or rejects an account, or sets its role. One that may no longer sign in loses its sessions at once. */
public final class ChangeStanding {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Revoker revoker;
    private final Audit audit;
    private final Clock clock;

    public ChangeStanding(Transactions transactions, Accounts accounts, Revoker revoker, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.revoker = revoker;
        this.audit = audit;
        this.clock = clock;
    }

    public Change block(AccountId id, Actor actor) {
        return change(id, Standing::block, Action.BLOCKED, actor);
    }

    public Change unblock(AccountId id, Actor actor) {
        return change(id, Standing::unblock, Action.UNBLOCKED, actor);
    }

    public Change approve(AccountId id, Actor actor) {
        return change(id, standing -> standing.decide(Approval.APPROVED, clock.instant()), Action.APPROVED, actor);
    }

    public Change reject(AccountId id, Actor actor) {
        return change(id, standing -> standing.decide(Approval.REJECTED, clock.instant()), Action.REJECTED, actor);
    }

    /** A new role ends the sessions, since signed tokens carry the old one. */
    public Change assign(AccountId id, Role role, Actor actor) {
        return change(id, standing -> standing.assign(role), Action.ROLE_CHANGED, actor);
    }

    private Change change(AccountId id, UnaryOperator<Standing> change, Action action, Actor actor) {
        return transactions.call(() -> accounts.lock(id)
                .<Change>map(account -> {
                    Standing standing = change.apply(account.standing());
                    if (standing.equals(account.standing())) {
                        return new Change.Done(account);
                    }
                    if (account.standing().isActiveAdministrator()
                            && !standing.isActiveAdministrator()
                            && !accounts.hasActiveAdministratorBesides(id)) {
                        return Change.Refused.LAST_ADMINISTRATOR;
                    }
                    Account changed = account.with(standing, clock.instant());
                    accounts.save(changed);
                    if (action == Action.BLOCKED || action == Action.REJECTED) {
                        revoker.everything(id);
                    }
                    if (action == Action.ROLE_CHANGED) {
                        revoker.sessions(id);
                    }
                    audit.record(
                            action,
                            id,
                            actor,
                            action == Action.ROLE_CHANGED ? standing.role().name() : "");
                    return new Change.Done(changed);
                })
                .orElse(Change.Refused.NOT_FOUND));
    }
}
