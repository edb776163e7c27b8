package dev.portero.application.feature.recovery;

import dev.portero.application.core.Core;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.ownership.OwnershipFeature;

/** Resetting a password. */
public record RecoveryFeature(RequestReset request, ResetPassword reset, SetPassword setPassword) {

    /** With {@code keepsRecoveryAddress} a reset suspends that address, and otherwise drops it. */
    public static RecoveryFeature on(
            Core core, OwnershipFeature ownership, KeyFileFeature keyFiles, boolean keepsRecoveryAddress) {
        SetPassword setPassword = new SetPassword(
                core.transactions(),
                core.changes(),
                core.redeemer(),
                core.hasher(),
                core.stores().lockouts(),
                keyFiles.recoveryLinks(),
                keepsRecoveryAddress);
        return new RecoveryFeature(
                new RequestReset(core.ports().evenlyPaced(), core.accounts(), ownership.signUps(), core.issuer()),
                new ResetPassword(core.transactions(), core.redeemer(), setPassword),
                setPassword);
    }
}
