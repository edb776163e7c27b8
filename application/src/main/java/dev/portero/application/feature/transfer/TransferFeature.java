package dev.portero.application.feature.transfer;

import dev.portero.application.core.Core;
import dev.portero.application.feature.factor.AppSecrets;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.provider.Identities;

/** Moving accounts in and out. */
public record TransferFeature(ImportAccounts importAccounts, TryPassword tryPassword, ExportAccounts exportAccounts) {
    public static TransferFeature on(Core core, OwnershipFeature ownership) {
        Secrets secrets = new Secrets(core.hasher(), new AppSecrets(core.ports().sealer()));
        Identities identities = core.ports().optional().identities().orElseGet(NoIdentities::new);
        Batches batches = new Batches(
                core.accounts(),
                core.changes().writer(),
                ownership.signUps(),
                ownership.retired(),
                secrets,
                identities,
                ownership.trust().store());
        return new TransferFeature(
                new ImportAccounts(core.transactions(), core.accounts(), batches, secrets, core.audit(), core.clock()),
                new TryPassword(core.hasher()),
                new ExportAccounts(
                        core.accounts(), identities, ownership.trust().store(), ownership.retired()));
    }
}
