package dev.portero.application.session;

import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;
import java.util.List;

/** Signs JWTs with a private key, so that other services can verify them without being able to make them. */
public interface AccessTokenSigner extends TokenVerifier {
    Secret sign(Claims claims, List<Proof> proofs);
}
