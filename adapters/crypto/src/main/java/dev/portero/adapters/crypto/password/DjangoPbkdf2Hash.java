package dev.portero.adapters.crypto.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.digests.SHA1Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.params.KeyParameter;

/** Django's {@code pbkdf2_sha256$iterations$salt$hash}, and its SHA-1 sibling. The salt is text, not Base64. */
final class DjangoPbkdf2Hash implements LegacyHash {
    private static final Pattern FORM = Pattern.compile(
            "pbkdf2_(sha256|sha1)\\$(\\d{1,18})\\$([!-#%-~]{1,128})\\$([A-Za-z0-9+/]{27}|[A-Za-z0-9+/]{43})=");
    private static final int SHA1_BYTES = 20;
    private static final int SHA256_BYTES = 32;

    /** Seconds of one core, and several times Django's default. */
    private static final int MAX_ITERATIONS = 5_000_000;

    private final long iterations;
    private final byte[] salt;
    private final byte[] hash;

    private DjangoPbkdf2Hash(long iterations, byte[] salt, byte[] hash) {
        this.iterations = iterations;
        this.salt = salt;
        this.hash = hash;
    }

    static Optional<LegacyHash> parse(String encoded) {
        Matcher form = FORM.matcher(encoded);
        if (!form.matches()) {
            return Optional.empty();
        }
        byte[] hash = Base64.getDecoder().decode(form.group(4));
        return hash.length == (form.group(1).equals("sha1") ? SHA1_BYTES : SHA256_BYTES)
                ? Optional.of(new DjangoPbkdf2Hash(
                        Long.parseLong(form.group(2)), form.group(3).getBytes(UTF_8), hash))
                : Optional.empty();
    }

    @Override
    public Optional<String> objection() {
        return iterations >= 1 && iterations <= MAX_ITERATIONS
                ? Optional.empty()
                : Optional.of(
                        "the PBKDF2 cost of " + iterations + " iterations is not between 1 and " + MAX_ITERATIONS);
    }

    @Override
    public boolean matches(byte[] password) {
        var generator =
                new PKCS5S2ParametersGenerator(hash.length == SHA1_BYTES ? new SHA1Digest() : new SHA256Digest());
        generator.init(password, salt, Math.toIntExact(iterations));
        return MessageDigest.isEqual(
                hash, ((KeyParameter) generator.generateDerivedParameters(hash.length * Byte.SIZE)).getKey());
    }
}
