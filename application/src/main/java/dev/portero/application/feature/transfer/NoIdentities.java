package dev.portero.application.feature.transfer;

import dev.portero.application.provider.Identities;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.List;
import java.util.Map;

/** Stands in where a database cannot store identities. An import that has some then stops, rather than lose them. */
final class NoIdentities implements Identities {
    @Override
    public boolean add(AccountId account, LinkedIdentity link) {
        throw new InvalidValue(
                Flaw.MALFORMED, "the database adapter does not store linked identities, and the file has some");
    }

    @Override
    public Map<Identity, AccountId> holders(List<Identity> identities) {
        return Map.of();
    }

    @Override
    public Map<AccountId, List<LinkedIdentity>> of(List<AccountId> accounts) {
        return Map.of();
    }

    @Override
    public void remove(Identity identity) {}
}
