package dev.portero.application.feature.trust;

import dev.portero.application.trust.Facts;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Identity;
import java.util.List;

/** Remembers which identities of other providers were linked once. */
public final class IdentityHistory {
    private final Facts facts;
    private final HashedMarks earlier;

    IdentityHistory(Facts facts, HashedMarks earlier) {
        this.facts = facts;
        this.earlier = earlier;
    }

    /** The identity was unlinked on purpose, so it does not join this account again by its address. */
    public void noteUnlinked(AccountId account, Identity identity) {
        facts.add(FactName.IDENTITY_UNLINKED.of(account, identity.id()));
    }

    public boolean wasUnlinked(AccountId account, Identity identity) {
        return has(FactName.IDENTITY_UNLINKED.of(account, identity.id())) || earlier.wasUnlinked(account, identity);
    }

    /** The identity lost its link unasked. Its person has an account, and must not get a second, empty one. */
    public void noteLinkLost(Identity identity) {
        facts.add(linkLost(identity));
    }

    public boolean hasLostLink(Identity identity) {
        return has(linkLost(identity)) || earlier.hasLostLink(identity);
    }

    private static Facts.Fact linkLost(Identity identity) {
        return new Facts.Fact("identity " + identity.id(), FactName.LINK_LOST.stored(), "");
    }

    private boolean has(Facts.Fact fact) {
        return !facts.among(List.of(fact)).isEmpty();
    }
}
