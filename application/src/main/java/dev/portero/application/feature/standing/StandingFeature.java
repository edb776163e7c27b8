package dev.portero.application.feature.standing;

import dev.portero.application.core.Core;
import dev.portero.application.event.Event;
import dev.portero.domain.account.StandingKey;
import java.time.Duration;
import java.util.Optional;

/** API keys and trusted devices. */
public record StandingFeature(ApiKeys apiKeys, TrustedDevices devices) {
    /** Empty on a database that cannot store them. */
    public static Optional<StandingFeature> on(Core core, Duration deviceLifetime) {
        return core.ports().optional().standingKeys().map(store -> {
            StandingKeySet keys = new StandingKeySet(
                    core.changes(),
                    core.ports().digests(),
                    core.ports().random(),
                    core.clock(),
                    store,
                    StandingKey.Kind.API_KEY,
                    "portero_");
            StandingKeySet devices = new StandingKeySet(
                    core.changes(),
                    core.ports().digests(),
                    core.ports().random(),
                    core.clock(),
                    store,
                    StandingKey.Kind.DEVICE,
                    "device_");
            core.events().on(Event.ActionTaken.class, keys::revoke);
            core.events().on(Event.ActionTaken.class, devices::revoke);
            return new StandingFeature(
                    new ApiKeys(core.transactions(), core.accounts(), core.changes(), core.clock(), keys),
                    new TrustedDevices(core.changes(), core.clock(), devices, deviceLifetime));
        });
    }
}
