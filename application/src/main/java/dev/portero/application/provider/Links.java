package dev.portero.application.provider;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.ChangeObserver;
import dev.portero.application.change.Effects;
import dev.portero.application.mail.Topic;
import dev.portero.application.trust.IdentityHistory;
import dev.portero.application.trust.TrustStore;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.session.Client;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes and removes the links of a locked account. */
final class Links implements ChangeObserver {
    private final Identities identities;
    private final AccountChanges changes;
    private final IdentityHistory history;
    private final TrustStore trust;

    Links(Identities identities, AccountChanges changes, IdentityHistory history, TrustStore trust) {
        this.identities = identities;
        this.changes = changes;
        this.history = history;
        this.trust = trust;
    }

    boolean isFull(Account account) {
        return identities.of(account.id()).size() >= LinkedIdentity.MAX_PER_ACCOUNT;
    }

    /** Empty if another account has the identity. A new account's owner needs no notice. */
    Optional<LinkedIdentity> add(Account account, Arrival arrival, boolean notice, Client client) {
        LinkedIdentity link = arrival.linkedAt(changes.now());
        if (!identities.add(account.id(), link)) {
            return Optional.empty();
        }
        Effects effects = Effects.of(Action.IDENTITY_LINKED, link.provider());
        changes.announce(
                account, Actor.owner(account, client), notice ? effects.telling(Topic.IDENTITY_LINKED) : effects);
        return Optional.of(link);
    }

    /** On purpose, so its address does not bring it back. */
    void unlink(Account account, LinkedIdentity link, Actor actor, UnaryOperator<Effects> further) {
        history.noteUnlinked(account.id(), link.identity());
        remove(account, link, actor, further);
    }

    boolean mayJoin(Account account, Identity identity) {
        return !history.wasUnlinked(account.id(), identity) && trust.of(account).admitsMailboxAlone();
    }

    boolean maySignUp(Identity identity) {
        return !history.hasLostLink(identity);
    }

    private void remove(Account account, LinkedIdentity link, Actor actor, UnaryOperator<Effects> further) {
        identities.remove(link.identity());
        changes.announce(account, actor, further.apply(Effects.of(Action.IDENTITY_UNLINKED, link.provider())));
    }

    /**
     * A reset removes every link, since whoever had the password could have made one. So does the removal of the second factors, which
     * may be all that kept a linked stranger out. An identity whose provider still vouches for the address joins again at its next
     * sign-in. When an administrator moves an account, the old mailbox may be in other hands, and its identities go.
     */
    @Override
    public void changed(Account account, Action action, Actor actor) {
        boolean all = action.resetsTheWaysIn() || action == Action.FACTORS_RESET;
        if (all || (action == Action.ADDRESS_CHANGED && !account.id().equals(actor.id()))) {
            for (LinkedIdentity link : identities.of(account.id())) {
                if (all || account.email().equals(link.email())) {
                    history.noteLinkLost(link.identity());
                    remove(account, link, actor, UnaryOperator.identity());
                }
            }
        }
    }
}
