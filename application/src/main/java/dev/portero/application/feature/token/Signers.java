package dev.portero.application.feature.token;

import dev.portero.application.keys.KeyPairs;
import dev.portero.application.session.AccessTokenSigner;
import dev.portero.application.session.TokenSigner;
import dev.portero.application.session.TokenVerifier;

/** What signs each form of token, what makes the keys of access tokens, and what verifies them all. */
public record Signers(
        TokenSigner signed, TokenSigner renewable, AccessTokenSigner access, KeyPairs keys, TokenVerifier verifier) {}
