package dev.portero.application.feature.keyfile;

import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.trust.TrustStore;

/** Key files. */
public record KeyFileFeature(
        KeyFiles keys, DownloadKeyFile download, RemoveKeyFile remove, MailKeyFile mail, RecoveryLinks recoveryLinks) {

    public static KeyFileFeature on(Core core, OwnershipFeature ownership) {
        TrustStore trust = ownership.trust().store();
        RecoveryLinks links =
                new RecoveryLinks(core.transactions(), core.changes(), core.issuer(), core.redeemer(), trust);

        KeyFiles keys = new KeyFiles(
                core.changes(), core.redeemer(), trust, core.ports().digests());
        return new KeyFileFeature(
                keys,
                new DownloadKeyFile(core.changes(), keys, core.ports().random()),
                new RemoveKeyFile(core.changes(), keys),
                new MailKeyFile(core.ports().evenlyPaced(), core.accounts(), core.issuer(), trust, links),
                links);
    }
}
