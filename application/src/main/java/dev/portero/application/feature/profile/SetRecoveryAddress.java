package dev.portero.application.feature.profile;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.KeyFile;
import org.jspecify.annotations.Nullable;

/** Sets or removes the address that key files are mailed to, and voids a key that went to the old one. */
public final class SetRecoveryAddress {
    public enum Result {
        SET,
        SAME_AS_EMAIL
    }

    private final AccountChanges changes;

    SetRecoveryAddress(AccountChanges changes) {
        this.changes = changes;
    }

    public Result set(OwnerProof proof, @Nullable EmailAddress address) {
        return changes.ofCaller(proof.caller(), account -> {
            if (account.email().equals(address)) {
                return Result.SAME_AS_EMAIL;
            }
            // A key that was never downloaded came by mail.
            KeyFile key = account.credentials().keyFile();
            Credentials kept = key != null && key.downloadedAt() == null
                    ? account.credentials().withKeyFile(null)
                    : account.credentials();
            changes.save(
                    account.with(kept, changes.now())
                            .with(
                                    new Contact(
                                            account.email(),
                                            address,
                                            account.contact().language()),
                                    changes.now()),
                    proof.caller().actor(),
                    Effects.of(Action.RECOVERY_ADDRESS_CHANGED).telling(Topic.RECOVERY_ADDRESS_CHANGED));

            return Result.SET;
        });
    }
}
