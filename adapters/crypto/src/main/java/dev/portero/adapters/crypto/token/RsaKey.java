package dev.portero.adapters.crypto.token;

import dev.portero.application.keys.SigningKey;
import dev.portero.application.secret.Sealer;
import io.helidon.security.jwt.jwk.Jwk;
import io.helidon.security.jwt.jwk.JwkRSA;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPairGenerator;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.bouncycastle.util.BigIntegers;

/** An unsealed signing key. What is sealed is the private key as Base64 of PKCS #8. */
record RsaKey(SigningKey stored, JwkRSA jwk) {
    private static final int BITS = 2048;

    static SigningKey generate(Sealer sealer) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(BITS);
            String id = UUID.randomUUID().toString();
            return new SigningKey(
                    id,
                    sealer.seal(
                            context(id),
                            Base64.getEncoder()
                                    .encodeToString(generator
                                            .generateKeyPair()
                                            .getPrivate()
                                            .getEncoded())),
                    null);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JVM has no RSA", e);
        }
    }

    static RsaKey open(SigningKey stored, Sealer sealer) {
        String encoded = sealer.open(context(stored.id()), stored.sealed())
                .orElseThrow(() -> new IllegalStateException("signing key " + stored.id() + " is damaged"));
        try {
            KeyFactory rsa = KeyFactory.getInstance("RSA");
            RSAPrivateCrtKey key = (RSAPrivateCrtKey) rsa.generatePrivate(
                    new PKCS8EncodedKeySpec(Base64.getDecoder().decode(encoded)));
            RSAPublicKey half =
                    (RSAPublicKey) rsa.generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()));
            return new RsaKey(
                    stored,
                    JwkRSA.builder()
                            .keyId(stored.id())
                            .keyType(Jwk.KEY_TYPE_RSA)
                            .algorithm(JwkRSA.ALG_RS256)
                            .privateKey(key)
                            .publicKey(half)
                            .build());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("signing key " + stored.id() + " is no RSA key", e);
        }
    }

    Map<String, String> publicMembers() {
        RSAPublicKey half = (RSAPublicKey) jwk.publicKey();
        return new TreeMap<>(Map.of(
                "kty",
                "RSA",
                "use",
                "sig",
                "alg",
                jwk.algorithm(),
                "kid",
                stored.id(),
                "n",
                base64(half.getModulus()),
                "e",
                base64(half.getPublicExponent())));
    }

    private static String base64(BigInteger number) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(BigIntegers.asUnsignedByteArray(number));
    }

    private static String context(String id) {
        return "signing key " + id;
    }
}
