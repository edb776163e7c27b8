package dev.portero.application.feature.provider;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.event.Event;
import dev.portero.application.feature.trust.IdentityHistory;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.mail.Topic;
import dev.portero.application.provider.Identities;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Client;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Makes and removes the links of a locked account. */
final class IdentityLinks {
    private final Identities identities;
    private final AccountChanges changes;
    private final IdentityHistory history;
    private final TrustStore trust;

    IdentityLinks(Identities identities, AccountChanges changes, IdentityHistory history, TrustStore trust) {
        this.identities = identities;
        this.changes = changes;
        this.history = history;
        this.trust = trust;
    }

    boolean isFull(Account account) {
        return identities.of(account.id()).size() >= LinkedIdentity.MAX_PER_ACCOUNT;
    }

    /** Empty if another account has the identity. A new account's owner needs no notice. */
    Optional<LinkedIdentity> add(Account account, UpstreamSignIn arrival, boolean notice, Client client) {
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

    /** An identity that loses its link here joins again at its next sign-in, if its provider still verifies the address. */
    void revoke(Event.ActionTaken taken) {
        boolean all = taken.rule().ends(RevocationRule.Also.IDENTITIES);
        if (!all && !taken.rule().ends(RevocationRule.Also.IDENTITIES_OF_OLD_ADDRESS)) {
            return;
        }
        Account account = taken.account();
        for (LinkedIdentity link : identities.of(account.id())) {
            if (all || account.email().equals(link.email())) {
                history.noteLinkLost(link.identity());
                remove(account, link, taken.actor(), effects -> effects.under(RevocationRule.NOTHING));
            }
        }
    }

    private void remove(Account account, LinkedIdentity link, Actor actor, UnaryOperator<Effects> further) {
        identities.remove(link.identity());
        changes.announce(account, actor, further.apply(Effects.of(Action.IDENTITY_UNLINKED, link.provider())));
    }
}
