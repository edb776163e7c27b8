package dev.portero.adapters.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.secret.Digests;
import dev.portero.domain.value.Digest;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

final class HmacDigests implements Digests {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec key;

    HmacDigests(byte[] key) {
        this.key = new SecretKeySpec(key, ALGORITHM);
    }

    @Override
    public Digest of(String context, String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            // The length keeps text from passing for the end of a context.
            byte[] digest = mac.doFinal((context.length() + ":" + context + text).getBytes(UTF_8));
            return new Digest(Base64.getUrlEncoder().withoutPadding().encodeToString(digest));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this JVM has no " + ALGORITHM, e);
        }
    }
}
