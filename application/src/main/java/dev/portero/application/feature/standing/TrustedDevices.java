package dev.portero.application.feature.standing;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.StandingKey;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Devices on which the first step is enough for a while. Without a lifetime there are none. */
public final class TrustedDevices {
    private static final int MAX_PER_ACCOUNT = 20;

    private final AccountChanges changes;
    private final Clock clock;
    private final StandingKeySet ring;
    private final Duration lifetime;

    TrustedDevices(AccountChanges changes, Clock clock, StandingKeySet ring, Duration lifetime) {
        this.changes = changes;
        this.clock = clock;
        this.ring = ring;
        this.lifetime = lifetime;
    }

    public List<StandingKey> of(AccountId account) {
        return ring.of(account).stream().filter(this::isWithinLifetime).toList();
    }

    /** For a locked account that has passed its second step. Empty where no device is trusted. */
    public Optional<Secret> trust(Account account, Client client) {
        if (!lifetime.isPositive()) {
            return Optional.empty();
        }
        List<StandingKey> earlier = ring.of(account.id());
        if (earlier.size() >= MAX_PER_ACCOUNT) {
            ring.remove(earlier.getFirst());
        }
        StandingKeySet.Made made =
                ring.add(account, client.userAgent(), clock.instant().plus(lifetime));
        changes.announce(
                account,
                Actor.owner(account, client),
                Effects.of(Action.DEVICE_TRUSTED, made.key().id()));
        return Optional.of(made.secret());
    }

    /** For a locked account that has passed its first step. */
    public boolean recognises(Account account, Secret token) {
        Optional<StandingKey> device =
                ring.find(token).filter(key -> key.account().equals(account.id()) && isWithinLifetime(key));
        device.filter(ring::isUseWorthNoting).ifPresent(ring::noteUse);
        return device.isPresent();
    }

    public Optional<StandingKey> forget(Caller caller, String id) {
        return ring.end(caller, id, Action.DEVICE_FORGOTTEN);
    }

    /** A lifetime that is shortened or turned off holds for the devices from before. */
    private boolean isWithinLifetime(StandingKey key) {
        return clock.instant().isBefore(key.createdAt().plus(lifetime));
    }
}
