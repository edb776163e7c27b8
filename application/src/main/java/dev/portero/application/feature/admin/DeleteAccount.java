package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.feature.ownership.Departures;
import dev.portero.application.feature.ownership.Erasure;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.UnprovedClaims;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;

/** Erases an account and frees its address. */
public final class DeleteAccount {
    private final AccountChanges changes;
    private final Accounts accounts;
    private final UnprovedClaims claims;
    private final Departures departures;
    private final Erasure erasure;

    DeleteAccount(
            AccountChanges changes, Accounts accounts, UnprovedClaims claims, Departures departures, Erasure erasure) {
        this.changes = changes;
        this.accounts = accounts;
        this.claims = claims;
        this.departures = departures;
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
        if (!claims.includes(account)) {
            departures.noteDeletion(account);
        }
        erasure.erase(account, actor, "");
        return new Change.Done(account);
    }
}
