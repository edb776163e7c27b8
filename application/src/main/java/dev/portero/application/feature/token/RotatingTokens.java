package dev.portero.application.feature.token;

import dev.portero.application.secret.Digests;
import dev.portero.application.session.AccessTokenSigner;
import dev.portero.application.session.Claims;
import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The tokens of a rotating session. A refresh token is {@code <session>.<generation>.<keyed hash>}, and none is stored:
 * any node can make the same successor, and can tell a replayed token, however old, from a made-up one.
 */
final class RotatingTokens {
    private final AccessTokenSigner signer;
    private final Digests digests;

    RotatingTokens(AccessTokenSigner signer, Digests digests) {
        this.signer = signer;
        this.digests = digests;
    }

    IssuedTokens grant(Claims claims, List<Proof> proofs, Digest salt) {
        return new IssuedTokens(
                signer.sign(claims, proofs),
                Duration.between(claims.issuedAt(), claims.expiresAt()),
                claims.expiresAt(),
                refreshToken(claims.id(), salt));
    }

    /** Which token this claims to be. */
    static Optional<TokenId> idOf(Secret refreshToken) {
        return TokenId.parse(refreshToken
                .reveal()
                .substring(0, Math.max(0, refreshToken.reveal().lastIndexOf('.'))));
    }

    boolean isGenuine(Secret refreshToken, TokenId id, Session session, TokenForm form) {
        Digest salt = session.digest();
        return session.form() == form
                && salt != null
                && new Digest(refreshToken(id, salt).reveal()).matches(new Digest(refreshToken.reveal()));
    }

    Secret refreshToken(TokenId id, Digest salt) {
        return new Secret(
                id + "." + digests.of("refresh token", salt.value() + id).value());
    }
}
