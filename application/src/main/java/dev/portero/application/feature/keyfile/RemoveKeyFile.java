package dev.portero.application.feature.keyfile;

import dev.portero.application.change.AccountChanges;
import dev.portero.application.feature.ownership.OwnerProof;

/** Voids the caller's keys, a mailed one included. */
public final class RemoveKeyFile {
    private final AccountChanges changes;
    private final KeyFiles keyFiles;

    RemoveKeyFile(AccountChanges changes, KeyFiles keyFiles) {
        this.changes = changes;
        this.keyFiles = keyFiles;
    }

    public void remove(OwnerProof proof) {
        changes.ofCaller(
                proof.caller(),
                account -> keyFiles.set(account, null, proof.caller().client()));
    }
}
