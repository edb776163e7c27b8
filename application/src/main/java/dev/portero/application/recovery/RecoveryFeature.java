package dev.portero.application.recovery;

import dev.portero.application.core.Core;
import dev.portero.application.ownership.OwnershipFeature;

/** Resetting a password. */
public record RecoveryFeature(RequestReset request, ResetPassword reset, SetPassword setPassword) {

    /** Even with {@code keepsRecoveryAddress}, a reset drops one that is in doubt. */
    public static RecoveryFeature on(Core core, OwnershipFeature ownership, boolean keepsRecoveryAddress) {
        SetPassword setPassword = new SetPassword(
                core.transactions(),
                core.changes(),
                core.redeemer(),
                core.hasher(),
                core.stores().lockouts(),
                account -> !keepsRecoveryAddress || ownership.doubts().aboutRecoveryAddress(account));
        return new RecoveryFeature(
                new RequestReset(core.ports().evenlyPaced(), core.accounts(), ownership.claims(), core.issuer()),
                new ResetPassword(core.transactions(), core.redeemer(), setPassword),
                setPassword);
    }
}
