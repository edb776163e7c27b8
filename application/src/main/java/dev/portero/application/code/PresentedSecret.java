package dev.portero.application.code;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.value.Secret;

/** A secret that someone presents, and how its account is found. */
public sealed interface PresentedSecret {
    SecretSpec spec();

    Secret secret();

    /** The same text and account, as a secret of another kind. */
    default PresentedSecret as(SecretSpec other) {
        return switch (this) {
            case ByAccount by -> new ByAccount(by.account(), other, secret());
            case ByAddress by -> new ByAddress(by.email(), other, secret());
            case ByToken by -> new ByToken(other, secret());
        };
    }

    record ByAccount(AccountId account, SecretSpec spec, Secret secret) implements PresentedSecret {}

    record ByAddress(EmailAddress email, SecretSpec spec, Secret secret) implements PresentedSecret {}

    /** For link tokens, which name their account. */
    record ByToken(SecretSpec spec, Secret secret) implements PresentedSecret {}
}
