package dev.portero.application.feature.ownership;

import dev.portero.application.ownership.SignUps;
import dev.portero.application.ownership.Tombstones;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** Stands in for the stores that a database lacks. Nothing is a sign-up then, so every account is treated like an import. */
final class Forgetful implements SignUps, Tombstones {
    @Override
    public void note(AccountId account, Instant at) {}

    @Override
    public boolean contains(AccountId account) {
        return false;
    }

    @Override
    public List<AccountId> abandoned(Instant cutoff, int limit) {
        return List.of();
    }

    @Override
    public void add(String key) {}

    @Override
    public Set<String> among(List<String> keys) {
        return Set.of();
    }
}
