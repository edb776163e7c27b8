package dev.portero.application.feature.factor;

import dev.portero.application.secret.Sealer;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Totp;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** Seals the secret of an authenticator app to its account. */
public record AppSecrets(Sealer sealer) {
    public String seal(AccountId account, Secret secret) {
        return sealer.seal(context(account), secret.reveal());
    }

    public Optional<Secret> open(AccountId account, Totp app) {
        return sealer.open(context(account), app.sealedSecret()).map(Secret::new);
    }

    private static String context(AccountId account) {
        return "totp " + account;
    }
}
