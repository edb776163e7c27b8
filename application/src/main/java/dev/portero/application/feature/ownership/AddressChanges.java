package dev.portero.application.feature.ownership;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.revocation.RevocationRule;
import java.util.Optional;

/** Moves a locked account to another address, which someone has proved or an administrator answers for. */
public final class AddressChanges {

    private final AccountChanges changes;
    private final PendingSignUps signUps;
    private final RetiredIdentifiers retired;
    private final TrustStore trust;

    AddressChanges(AccountChanges changes, PendingSignUps signUps, RetiredIdentifiers retired, TrustStore trust) {
        this.trust = trust;

        this.changes = changes;
        this.signUps = signUps;
        this.retired = retired;
    }

    /** Empty if another account has the address. */
    public Optional<Account> move(Account before, EmailAddress email, Actor actor) {
        signUps.release(email, new Actor(null, actor.client()));
        Account moved = before.moveTo(email, changes.now());
        if (changes.writer().move(moved).isPresent()) {
            return Optional.empty();
        }
        // A stranger's sign-up must not keep the address's owner out of an import.
        if (!signUps.includes(before)) {
            retired.noteAddress(before.email());
        }
        changes.announce(
                before,
                actor,
                Effects.of(Action.ADDRESS_CHANGED)
                        .under(
                                before.id().equals(actor.id())
                                        ? RevocationRule.ADDRESS_CHANGE
                                        : RevocationRule.ADDRESS_CHANGE_BY_ADMINISTRATOR)
                        .telling(Topic.ADDRESS_CHANGED));
        trust.update(moved, known -> known.withPasswordUnproved(false));
        return Optional.of(moved);
    }
}
