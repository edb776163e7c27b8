package dev.portero.application.session;

import dev.portero.domain.value.Secret;
import java.util.Optional;

/** Reads JWTs. */
public interface TokenVerifier {
    /** The claims of a token that Portero signed, whatever its dates. */
    Optional<Claims> verify(Secret token);

    default TokenVerifier or(TokenVerifier other) {
        return token -> verify(token).or(() -> other.verify(token));
    }
}
