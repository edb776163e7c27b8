package dev.portero.application.session;

import dev.portero.domain.value.Secret;
import java.util.Map;
import java.util.Optional;

/** Signs and reads JWTs. */
public interface TokenSigner {
    /** The same input gives the same token, which lets any node hand out the same successor. */
    Secret sign(Claims claims, Map<String, String> extraClaims);

    /** The claims of a token that Portero signed, whatever its dates. */
    Optional<Claims> verify(Secret token);
}
