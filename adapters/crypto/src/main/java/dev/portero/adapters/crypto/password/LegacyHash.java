package dev.portero.adapters.crypto.password;

import java.util.Optional;

/** A hash that Portero checks but never makes. Its origin hashed the bytes as they were typed. */
sealed interface LegacyHash permits BcryptHash, DjangoPbkdf2Hash {
    static Optional<LegacyHash> parse(String encoded) {
        return BcryptHash.parse(encoded).or(() -> DjangoPbkdf2Hash.parse(encoded));
    }

    /** Why its cost is not one to compute. */
    Optional<String> objection();

    boolean matches(byte[] password);
}
