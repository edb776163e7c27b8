package dev.portero.adapters.crypto.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.TokenVerifierContract;
import dev.portero.application.session.Claims;
import dev.portero.application.session.TokenVerifier;
import dev.portero.domain.value.Secret;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JwtSignerTest extends TokenVerifierContract {
    private static final String KEY = "0123456789abcdef0123456789abcdef";
    private static final String HEADER = "{\"alg\":\"HS256\",\"typ\":\"JWT\"}";
    private static final String PAYLOAD = """
            {"sub":"7","jti":"55.2","email":"a@example.org","role":"user","iat":1000,"exp":2000}""";

    private final JwtSigner signer = new JwtSigner(new Secret(KEY));

    @Override
    protected TokenVerifier verifier() {
        return signer;
    }

    @Override
    protected Secret sign(Claims claims) {
        return signer.sign(claims, Map.of());
    }

    @Override
    protected Secret signWithAnotherKey(Claims claims) {
        return new JwtSigner(new Secret(KEY + "x")).sign(claims, Map.of());
    }

    @Test
    void signsWithTheBytesOfTheSecretAndAlwaysAlike() throws Exception {
        String token = signer.sign(CLAIMS, Map.of("userId", "7")).reveal();
        assertThat(token)
                .isEqualTo(signed(token.substring(0, token.lastIndexOf('.')), "HmacSHA256", KEY))
                .isEqualTo(new JwtSigner(new Secret(KEY))
                        .sign(CLAIMS, Map.of("userId", "7"))
                        .reveal());
        assertThat(signer.verify(new Secret(token))).contains(CLAIMS);
    }

    @Test
    void refusesAnotherKeyOrAlgorithm() throws Exception {
        assertThat(verify(token(HEADER, PAYLOAD, "HmacSHA256", KEY))).contains(CLAIMS);
        assertThat(verify(token(HEADER, PAYLOAD, "HmacSHA256", KEY + "x"))).isEmpty();
        assertThat(verify(token("{\"alg\":\"HS512\"}", PAYLOAD, "HmacSHA512", KEY)))
                .isEmpty();
        assertThat(verify(token("{}", PAYLOAD, "HmacSHA256", KEY))).isEmpty();
        assertThat(verify(base64("{\"alg\":\"none\"}") + "." + base64(PAYLOAD) + "."))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sub", "jti", "iat", "exp"})
    void refusesATokenThatLacksAClaim(String claim) throws Exception {
        assertThat(verify(token(HEADER, PAYLOAD.replace('"' + claim + '"', "\"other\""), "HmacSHA256", KEY)))
                .isEmpty();
    }

    @Test
    void honoursNotBeforeAndRefusesAnotherAudienceOrAKeyThatTheTokenBrings() throws Exception {
        assertThat(verify(token(HEADER, PAYLOAD.replace("{", "{\"nbf\":1500,"), "HmacSHA256", KEY))
                        .orElseThrow()
                        .issuedAt())
                .isEqualTo(Instant.ofEpochSecond(1500));
        assertThat(verify(token(HEADER, PAYLOAD.replace("{", "{\"aud\":\"other\","), "HmacSHA256", KEY)))
                .isEmpty();
        String ownKey = "{\"alg\":\"HS256\",\"jwk\":{\"kty\":\"oct\",\"k\":\"" + base64("its own key") + "\"}}";
        assertThat(verify(token(ownKey, PAYLOAD, "HmacSHA256", "its own key"))).isEmpty();
    }

    private static String token(String header, String payload, String algorithm, String key) throws Exception {
        return signed(base64(header) + "." + base64(payload), algorithm, key);
    }

    private static String signed(String content, String algorithm, String key) throws Exception {
        Mac mac = Mac.getInstance(algorithm);
        mac.init(new SecretKeySpec(key.getBytes(UTF_8), algorithm));
        return content + "."
                + Base64.getUrlEncoder().withoutPadding().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
    }

    private static String base64(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }
}
