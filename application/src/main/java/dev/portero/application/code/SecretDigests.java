package dev.portero.application.code;

import dev.portero.application.secret.Digests;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;

/** How one-time secrets are hashed. */
final class SecretDigests {
    private SecretDigests() {}

    /** A code is bound to its account, since two accounts may be sent the same one. */
    static Digest of(Digests digests, AccountId account, SecretSpec spec, Secret secret) {
        return spec.shape().isGuessable()
                ? digests.of(context(spec) + " " + account, spec.shape().normalize(secret))
                : ofToken(digests, spec, secret);
    }

    /** A token is unique, and its digest is how the account is found. */
    static Digest ofToken(Digests digests, SecretSpec spec, Secret token) {
        return digests.of(context(spec), spec.shape().normalize(token));
    }

    private static String context(SecretSpec spec) {
        return spec.purpose() + " " + spec.shape() + " " + spec.scope();
    }
}
