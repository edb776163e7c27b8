package dev.portero.application.feature.trust;

import dev.portero.domain.password.Password;
import dev.portero.domain.value.Secret;

/** What the reader of a mailed link sends with it, to show that they asked for it. */
public sealed interface LinkProof {
    record None() implements LinkProof {}

    record ByVerifier(Secret verifier) implements LinkProof {}

    record ByPassword(Password password) implements LinkProof {}
}
