package dev.portero.application.feature.oidc;

import dev.portero.application.feature.token.DelegatedSessions;
import dev.portero.application.feature.token.Rotation;
import dev.portero.application.oidc.ClientTokenSigner;
import dev.portero.application.session.Claims;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.Scope;
import dev.portero.domain.grant.AccessToken;
import dev.portero.domain.grant.Grant;
import dev.portero.domain.grant.TokenClaims;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signs and reads the tokens that clients get. */
record ClientTokens(DelegatedSessions sessions, ClientTokenSigner signer, String issuer) {
    private static final String ID_TOKEN = "JWT";
    private static final String ACCESS_TOKEN = "at+jwt";

    /** What an ID token, however old, says of where it came from. */
    record Hint(AccountId account, String client, SessionId session, long authTime) {}

    /** {@code offline} is whether the user granted offline access, which a narrowed grant no longer shows. */
    TokenResult issue(Rotation turn, Grant.OfUser grant, boolean offline, @Nullable String nonce) {
        Claims dates = sessions.claims(turn);
        AccessToken access = AccessToken.of(grant, turn.account(), dates.id(), dates.issuedAt(), dates.expiresAt());
        Secret signed = sign(access);
        return new TokenResult.Issued(
                signed,
                Duration.between(dates.issuedAt(), dates.expiresAt()),
                grant.scopes(),
                grant.scopes().contains(Scope.OPENID)
                        ? signer.sign(ID_TOKEN, claims().identity(grant, turn.account(), access, signed, nonce))
                        : null,
                offline ? sessions.refreshToken(turn) : null);
    }

    Secret sign(AccessToken token) {
        return signer.sign(ACCESS_TOKEN, claims().of(token));
    }

    Optional<AccessToken> read(Secret accessToken) {
        return signer.verify(ACCESS_TOKEN, accessToken).map(TokenClaims::accessToken);
    }

    TokenClaims claims() {
        return new TokenClaims(issuer);
    }

    /** A first-party access token has the same type, and is told apart by its lack of {@code at_hash}. */
    Optional<Hint> hint(Secret idToken) {
        return signer.verify(ID_TOKEN, idToken)
                .filter(claims -> claims.containsKey("at_hash"))
                .map(claims -> new Hint(
                        AccountId.parse(String.valueOf(claims.get("sub"))),
                        String.valueOf(claims.get("aud")),
                        SessionId.parse(String.valueOf(claims.get("sid"))),
                        Long.parseLong(String.valueOf(claims.get("auth_time")))));
    }
}
