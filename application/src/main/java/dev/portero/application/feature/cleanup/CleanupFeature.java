package dev.portero.application.feature.cleanup;

import dev.portero.application.core.Core;
import dev.portero.application.core.OptionalStores;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.ports.Stores;
import dev.portero.application.store.Sweepable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Removing what has expired. Without a lifetime, unverified sign-ups stay. */
public record CleanupFeature(Sweep sweep) {

    public static CleanupFeature on(
            Core core, OwnershipFeature ownership, Duration auditRetention, Optional<Duration> signUpLifetime) {

        Stores stores = core.stores();
        List<Sweep.Target> targets = new ArrayList<>();
        Stream.of(
                        stores.sessions(),
                        stores.successions(),
                        stores.blacklist(),
                        stores.lockouts(),
                        stores.tallies(),
                        stores.outbox(),
                        stores.signingKeys())
                .forEach(store -> targets.add(new Sweep.Target(store, Duration.ZERO)));
        targets.add(new Sweep.Target(stores.secrets(), Sweep.EXPIRED_SECRETS_KEPT));
        targets.add(new Sweep.Target(stores.auditLog(), auditRetention));
        targets.add(new Sweep.Target(new EndedBlocks(core.accounts(), core.changes()), Duration.ZERO));
        OptionalStores optional = core.ports().optional();
        Stream.of(optional.tickets(), optional.standingKeys(), optional.callbacks())
                .<Sweepable>flatMap(Optional::stream)
                .forEach(store -> targets.add(new Sweep.Target(store, Duration.ZERO)));
        signUpLifetime.ifPresent(lifetime -> targets.add(new Sweep.Target(ownership.signUps(), lifetime)));
        return new CleanupFeature(new Sweep(core.transactions(), List.copyOf(targets), core.clock()));
    }
}
