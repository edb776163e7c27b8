package dev.portero.adapters.crypto.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.session.Claims;
import dev.portero.application.session.TokenSigner;
import dev.portero.domain.value.Secret;
import io.helidon.security.jwt.Jwt;
import io.helidon.security.jwt.SignedJwt;
import io.helidon.security.jwt.jwk.Jwk;
import io.helidon.security.jwt.jwk.JwkOctet;
import jakarta.json.Json;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** HS256 under the UTF-8 bytes of a secret, as Laravel and Node.js services use one. */
public final class JwtSigner implements TokenSigner {
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();
    private static final int MAX_TOKEN_LENGTH = 4096;

    private final Jwk key;

    public JwtSigner(Secret secret) {
        this.key = JwkOctet.create(Json.createObjectBuilder()
                .add("kty", "oct")
                .add("kid", "jwt.secret")
                .add("alg", JwkOctet.ALG_HS256)
                .add("k", BASE64.encodeToString(secret.reveal().getBytes(UTF_8)))
                .build());
    }

    @Override
    public Secret sign(Claims claims, Map<String, String> extraClaims) {
        Jwt.Builder jwt = JwtClaims.write(claims).algorithm(key.algorithm());
        extraClaims.forEach(jwt::addPayloadClaim);
        return new Secret(SignedJwt.sign(jwt.build(), key).tokenContent());
    }

    @Override
    public Optional<Claims> verify(Secret token) {
        if (token.reveal().length() > MAX_TOKEN_LENGTH) {
            return Optional.empty();
        }
        try {
            SignedJwt signed = SignedJwt.parseToken(token.reveal());
            Jwt jwt = signed.getJwt();
            return isSignedBy(key, signed, jwt) ? Optional.of(JwtClaims.read(jwt)) : Optional.empty();
        } catch (RuntimeException malformed) {
            // Helidon throws several unrelated types for text that is not a JWT, and they quote the token.
            return Optional.empty();
        }
    }

    /** The key decides the algorithm. A second Base64 spelling of the signature is refused, so a token has one text. */
    private static boolean isSignedBy(Jwk key, SignedJwt signed, Jwt jwt) {
        return jwt.algorithm().equals(Optional.of(key.algorithm()))
                && signed.tokenContent().endsWith("." + BASE64.encodeToString(signed.getSignature()))
                && key.verifySignature(signed.getSignedBytes(), signed.getSignature());
    }
}
