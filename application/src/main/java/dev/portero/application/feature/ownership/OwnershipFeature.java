package dev.portero.application.feature.ownership;

import dev.portero.application.ownership.SignUps;
import dev.portero.application.ownership.Tombstones;
import dev.portero.application.core.Core;
import dev.portero.application.feature.trust.TrustFeature;
import java.util.List;

/** Who holds an account. */
public record OwnershipFeature(
        ProveOwnership prove,
        UnprovedClaims claims,
        Departures departures,
        Erasure erasure,
        Moves moves,
        TrustFeature trust) {

    public static OwnershipFeature on(Core core, ProveOwnership.Freshness freshness) {

        Erasure erasure =
                new Erasure(core.changes(), core.stores().lockouts(), core.mailer(), core.audit());
        SignUps signUps = core.ports()
                .optionalStore(
                        SignUps.class, "an unverified sign-up keeps its address and its name, and is never swept")
                .orElseGet(Forgetful::new);
        Tombstones tombstones = core.ports()
                .optionalStore(
                        Tombstones.class, "a second import brings back the accounts that were deleted since the first")
                .orElseGet(Forgetful::new);
        UnprovedClaims claims = new UnprovedClaims(core.accounts(), signUps, erasure, core.clock());
        Departures departures = new Departures(tombstones, core.ports().digests());
        TrustFeature trust = TrustFeature.on(core, keys -> List.copyOf(tombstones.among(keys)));
        return new OwnershipFeature(
                new ProveOwnership(core.callers(), core.passwordCheck(), core.policy(), freshness, core.clock()),
                claims,
                departures,
                erasure,
                new Moves( core.changes(), claims, departures, trust.store()),
                trust);
    }
}
