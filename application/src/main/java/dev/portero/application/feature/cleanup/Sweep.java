package dev.portero.application.feature.cleanup;

import dev.portero.application.store.Sweepable;
import dev.portero.application.store.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Removes expired records, in short transactions so that requests get their turn. */
public final class Sweep {
    /** An expired link is kept this long, so that its owner is told that it expired and not that it is unknown. */
    public static final Duration EXPIRED_SECRETS_KEPT = Duration.ofDays(7);

    /** A store, and how long its records are kept past their time. */
    public record Target(Sweepable store, Duration keptFor) {}

    private final Transactions transactions;
    private final List<Target> targets;
    private final Clock clock;

    Sweep(Transactions transactions, List<Target> targets, Clock clock) {
        this.transactions = transactions;
        this.targets = targets;
        this.clock = clock;
    }

    public void sweep() {
        for (Target target : targets) {
            Instant cutoff = clock.instant().minus(target.keptFor());
            int removed;
            do {
                removed = transactions.call(() -> target.store().sweep(cutoff));
            } while (removed > 0);
        }
    }
}
