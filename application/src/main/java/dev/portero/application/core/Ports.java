package dev.portero.application.core;

import dev.portero.application.password.PasswordHasher;
import dev.portero.application.ports.Storage;
import dev.portero.application.ports.Stores;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.Sealer;
import dev.portero.application.store.Transactions;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * The adapters that all features share.
 *
 * @param stores those of the storage, but with the blacklist that was chosen
 * @param evenlyPaced transactions that all take the same time, for what anyone may ask about any address
 * @param wakeMail tells whoever sends mail that there is some
 */
public record Ports(
        Storage storage,
        Stores stores,
        Transactions evenlyPaced,
        PasswordHasher hasher,
        Digests digests,
        Sealer sealer,
        RandomGenerator random,
        Clock clock,
        Runnable wakeMail) {
    private static final Logger LOG = System.getLogger(Ports.class.getName());

    

    public Envelopes envelopes() {
        return new Envelopes(sealer, clock);
    }

    /** A store that a database may lack. The log then says what does not work. */
    public <P> Optional<P> optionalStore(Class<P> port, String withoutIt) {
        Optional<P> store = storage.store(port);
        if (store.isEmpty()) {
            LOG.log(
                    Level.WARNING,
                    "The database adapter does not provide " + port.getSimpleName() + ", so " + withoutIt + ".");
        }
        return store;
    }
}
