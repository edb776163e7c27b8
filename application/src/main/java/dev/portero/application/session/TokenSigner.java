package dev.portero.application.session;

import dev.portero.domain.value.Secret;
import java.util.Map;

/** Signs JWTs under the secret that is shared with other services. */
public interface TokenSigner extends TokenVerifier {
    /** The same input gives the same token, which lets any node hand out the same successor. */
    Secret sign(Claims claims, Map<String, String> extraClaims);
}
