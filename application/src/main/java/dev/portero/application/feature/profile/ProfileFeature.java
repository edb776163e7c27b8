package dev.portero.application.feature.profile;

import dev.portero.application.change.AccountChanges;
import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.session.Callers;

/** What owners read and change of their own account. */
public record ProfileFeature(
        Callers callers,
        EditProfile edit,
        ChangePassword changePassword,
        RequestAddressChange requestAddress,
        ConfirmAddressChange confirmAddress,
        SetRecoveryAddress recoveryAddress,
        SetMailedFactor mailedFactor) {

    public static ProfileFeature on(Core core, OwnershipFeature ownership) {

        AccountChanges changes = core.changes();
        EditProfile edit = new EditProfile(changes);
        return new ProfileFeature(
                core.callers(),
                edit,
                new ChangePassword(changes, core.hasher()),
                new RequestAddressChange(
                        changes,
                        core.accounts(),
                        ownership.signUps(),
                        core.issuer(),
                        core.policy().domains(),
                        edit,
                        ownership.trust().requests()),
                new ConfirmAddressChange(
                        core.transactions(), core.redeemer(), ownership.moves(), ownership.trust(), core.guesses()),
                new SetRecoveryAddress(changes),
                new SetMailedFactor(changes, core.policy(), core.issuer()));
    }
}
