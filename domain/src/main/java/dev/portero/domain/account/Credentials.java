package dev.portero.domain.account;

import dev.portero.domain.password.PasswordHash;
import org.jspecify.annotations.Nullable;

/** What the owner can prove. An invited account has no password until its invitation is accepted. */
public record Credentials(
        @Nullable PasswordHash password,
        @Nullable KeyFile keyFile,
        MailedFactor mailedFactor,
        StrongFactors strongFactors) {

    public Credentials(@Nullable PasswordHash password, @Nullable KeyFile keyFile, MailedFactor mailedFactor) {
        this(password, keyFile, mailedFactor, StrongFactors.NONE);
    }

    public Credentials withPassword(PasswordHash hash) {
        return new Credentials(hash, keyFile, mailedFactor, strongFactors);
    }

    public Credentials withKeyFile(@Nullable KeyFile key) {
        return new Credentials(password, key, mailedFactor, strongFactors);
    }

    public Credentials withMailedFactor(MailedFactor factor) {
        return new Credentials(password, keyFile, factor, strongFactors);
    }

    public Credentials withStrongFactors(StrongFactors factors) {
        return new Credentials(password, keyFile, mailedFactor, factors);
    }
}
