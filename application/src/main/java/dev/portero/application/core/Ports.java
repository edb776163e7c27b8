package dev.portero.application.core;

import dev.portero.application.password.PasswordHasher;
import dev.portero.application.ports.Stores;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.Sealer;
import dev.portero.application.store.Transactions;
import java.time.Clock;
import java.util.random.RandomGenerator;

/**
 * The adapters that all features share.
 *
 * @param stores those of the storage, but with the blacklist that was chosen
 * @param evenlyPaced transactions that all take the same time, for what anyone may ask about any address
 * @param wakeMail tells whoever sends mail that there is some
 */
public record Ports(
        Stores stores,
        OptionalStores optional,
        Transactions evenlyPaced,
        PasswordHasher hasher,
        Digests digests,
        Sealer sealer,
        RandomGenerator random,
        Clock clock,
        Runnable wakeMail) {

    public Envelopes envelopes() {
        return new Envelopes(sealer, clock);
    }
}
