package dev.portero.application.feature.factor;

import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;

/** An answer to a challenge that does not depend on the mailbox. */
public sealed interface StrongProof {
    record AppCode(Secret code) implements StrongProof {}

    record RecoveryCode(Secret code) implements StrongProof {}

    record PasskeyAssertion(String credential) implements StrongProof {}

    default Proof kind() {
        return switch (this) {
            case AppCode code -> Proof.TOTP;
            case RecoveryCode code -> Proof.RECOVERY_CODE;
            case PasskeyAssertion assertion -> Proof.PASSKEY;
        };
    }
}
