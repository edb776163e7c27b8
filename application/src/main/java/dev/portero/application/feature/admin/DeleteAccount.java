package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.feature.ownership.Erasure;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.ownership.RetiredIdentifiers;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;

/** Erases an account and frees its address. */
public final class DeleteAccount {
    private final AccountChanges changes;
    private final Accounts accounts;
    private final PendingSignUps signUps;
    private final RetiredIdentifiers retired;
    private final Erasure erasure;

    DeleteAccount(
            AccountChanges changes,
            Accounts accounts,
            PendingSignUps signUps,
            RetiredIdentifiers retired,
            Erasure erasure) {
        this.changes = changes;
        this.accounts = accounts;
        this.signUps = signUps;
        this.retired = retired;
        this.erasure = erasure;
    }

    public Change deleteOwn(OwnerProof proof) {
        return changes.ofCaller(
                proof.caller(), account -> erase(account, proof.caller().actor()));
    }

    public Change delete(AccountId id, Actor actor) {
        return changes.ofAccount(id, account -> erase(account, actor)).orElse(Change.Refused.NOT_FOUND);
    }

    private Change erase(Account account, Actor actor) {
        if (account.standing().isActiveAdministrator() && !accounts.hasActiveAdministratorBesides(account.id())) {
            return Change.Refused.LAST_ADMINISTRATOR;
        }
        // A stranger's sign-up must not keep the address's owner out of an import.
        if (!signUps.includes(account)) {
            retired.noteDeletion(account);
        }
        erasure.erase(account, actor, "");
        return new Change.Done(account);
    }
}
