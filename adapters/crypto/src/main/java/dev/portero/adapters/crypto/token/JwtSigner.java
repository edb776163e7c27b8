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

    /** Portero names no audience in these, so one that does is another service's, under the shared secret. */
    @Override
    public Optional<Claims> verify(Secret token) {
        return JwtReader.read(token, jwt -> jwt.audience().isEmpty() ? Optional.of(key) : Optional.empty());
    }
}
