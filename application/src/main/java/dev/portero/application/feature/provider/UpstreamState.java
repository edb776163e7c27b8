package dev.portero.application.feature.provider;

import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.value.Secret;
import java.time.Instant;

/** A sign-in that has left for a provider. It travels sealed as the {@code state}, so starting one stores nothing. */
record UpstreamState(String returnTo, CodeChallenge challenge, Secret nonce, Instant expiresAt) {}
