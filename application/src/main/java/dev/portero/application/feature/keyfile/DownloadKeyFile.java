package dev.portero.application.feature.keyfile;

import dev.portero.application.change.AccountChanges;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.util.random.RandomGenerator;

/** Gives the caller a new key, which replaces every earlier one. */
public final class DownloadKeyFile {
    private final AccountChanges changes;
    private final KeyFiles keyFiles;
    private final RandomGenerator random;

    DownloadKeyFile(AccountChanges changes, KeyFiles keyFiles, RandomGenerator random) {
        this.changes = changes;
        this.keyFiles = keyFiles;
        this.random = random;
    }

    public Secret download(OwnerProof proof) {
        Secret key = Shape.KEY.generate(random);
        changes.ofCaller(
                proof.caller(),
                account -> keyFiles.replace(
                        account, key, changes.now(), proof.caller().client()));
        return key;
    }
}
