package dev.portero.application.factor;

import dev.portero.domain.value.Secret;
import java.time.Duration;

/** The codes of an authenticator app (RFC 6238): SHA-1 and six digits, which every app supports. */
public interface TimeCodes {
    Duration STEP = Duration.ofSeconds(30);

    /** In Base32. */
    Secret newSecret();

    Secret codeAt(Secret secret, long step);
}
