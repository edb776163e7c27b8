package dev.portero.adapters.crypto.factor;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import dev.portero.application.factor.TimeCodes;
import dev.portero.domain.value.Secret;
import java.security.InvalidKeyException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/** The library's defaults are the port's: SHA-1, six digits, 30 s. */
public final class Rfc6238Codes implements TimeCodes {
    /** The 160 bits that RFC 4226 recommends. */
    private static final int SECRET_BYTES = 20;

    private final SecureRandom random = new SecureRandom();

    @Override
    public Secret newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        random.nextBytes(secret);
        return new Secret(Base32.toBase32String(secret));
    }

    @Override
    public Secret codeAt(Secret secret, long step) {
        TimeBasedOneTimePasswordGenerator generator = new TimeBasedOneTimePasswordGenerator(STEP);
        try {
            return new Secret(generator.generateOneTimePasswordString(
                    new SecretKeySpec(Base32.decode(secret.reveal()), generator.getAlgorithm()),
                    Instant.EPOCH.plus(STEP.multipliedBy(step)),
                    Locale.ROOT));
        } catch (InvalidKeyException e) {
            throw new IllegalArgumentException("not the secret of an authenticator app", e);
        }
    }
}
