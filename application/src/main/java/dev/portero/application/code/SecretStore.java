package dev.portero.application.code;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.OneTimeSecret;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.value.Digest;
import java.util.Optional;
import java.util.Set;

/** Stores at most one secret per account and purpose. Writers hold the account's lock. */
public interface SecretStore extends Sweepable {
    /** Replaces the secret of the same account and purpose. */
    void put(OneTimeSecret secret);

    Optional<OneTimeSecret> find(AccountId account, Purpose purpose);

    Optional<OneTimeSecret> find(Digest digest);

    /** Removes exactly this secret. Of parallel callers one gets true, with or without the account's lock. */
    boolean spend(OneTimeSecret secret);

    void remove(AccountId account, Set<Purpose> purposes);
}
