package dev.portero.application.feature.ownership;

import dev.portero.application.core.Core;
import dev.portero.application.feature.trust.TrustFeature;
import dev.portero.application.ownership.Tombstones;

/** Who holds an account. */
public record OwnershipFeature(
        ProveOwnership prove,
        PendingSignUps signUps,
        RetiredIdentifiers retired,
        Erasure erasure,
        AddressChanges moves,
        TrustFeature trust) {

    public static OwnershipFeature on(Core core, ProveOwnership.Freshness freshness) {

        Erasure erasure = new Erasure(core.changes(), core.stores().lockouts(), core.mailer(), core.audit());
        Tombstones tombstones = core.ports().optional().tombstones();
        PendingSignUps signUps =
                new PendingSignUps(core.accounts(), core.ports().optional().signUps(), erasure, core.clock());
        RetiredIdentifiers retired =
                new RetiredIdentifiers(tombstones, core.ports().digests());
        TrustFeature trust = TrustFeature.on(core);
        return new OwnershipFeature(
                new ProveOwnership(core.callers(), core.passwordCheck(), core.policy(), freshness, core.clock()),
                signUps,
                retired,
                erasure,
                new AddressChanges(core.changes(), signUps, retired, trust.store()),
                trust);
    }
}
