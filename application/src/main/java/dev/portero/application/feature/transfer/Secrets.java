package dev.portero.application.feature.transfer;

import dev.portero.application.feature.factor.AppSecrets;
import dev.portero.application.password.SealedHashes;
import dev.portero.application.transfer.Newcomer;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.Totp;
import dev.portero.domain.password.PasswordHash;
import dev.portero.domain.value.Secret;
import java.util.Objects;
import java.util.Optional;

/** Checks and seals the secrets that a row brings. */
record Secrets(SealedHashes hashes, AppSecrets apps) {
    private static final int MAX_STORED_HASH = 512;

    Optional<String> objectionTo(Newcomer newcomer) {
        PasswordHash hash = newcomer.credentials().password();
        if (hash == null) {
            return Optional.empty();
        }
        return hashes.objectionTo(hash)
                .or(() -> hashes.seal(hash).encoded().length() > MAX_STORED_HASH
                        ? Optional.of("the password hash is too long to be stored")
                        : Optional.empty());
    }

    Account sealed(Newcomer newcomer, AccountId id) {
        Credentials credentials = newcomer.credentials();
        PasswordHash hash = credentials.password();
        if (hash != null) {
            credentials = credentials.withPassword(hashes.seal(hash));
        }
        Secret app = newcomer.appSecret();
        if (app != null) {
            credentials = credentials.withStrongFactors(
                    credentials.strongFactors().withTotp(new Totp(apps.seal(id, app), 0)));
        }
        return newcomer.toAccount(id).with(credentials, newcomer.updatedAt());
    }

    /** Whether the row is from a deployment with another secret, so that its hash or its app does not work here. */
    boolean areSealedElsewhere(Newcomer newcomer) {
        PasswordHash hash = newcomer.credentials().password();
        Totp app = newcomer.credentials().strongFactors().totp();
        AccountId id = newcomer.id();
        return (hash != null && hashes.open(hash).isEmpty())
                || (app != null && (id == null || apps.open(id, app).isEmpty()));
    }

    /** False also where it cannot be told, because a sign-in has put Portero's own hash in the place of the imported one. */
    boolean passwordDiffers(Newcomer row, Account account) {
        PasswordHash given = row.credentials().password();
        PasswordHash stored = account.credentials().password();
        if (given == null || stored == null) {
            return !Objects.equals(given, stored);
        }
        return (hashes.isOutdated(stored) || !hashes.isOutdated(given))
                && !hashes.open(given).equals(hashes.open(stored));
    }
}
