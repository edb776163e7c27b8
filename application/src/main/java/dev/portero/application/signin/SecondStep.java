package dev.portero.application.signin;

import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import java.time.Duration;

/** What an API can do after the password. */
public sealed interface SecondStep {
    /** It has no second step, and so refuses an account that needs one. */
    record None() implements SecondStep {}

    /** It mails a code. If it {@code always} does, the code also verifies the address. */
    record Mailed(SecretSpec code, boolean always) implements SecondStep {
        /** How long after the right password a new code can be asked for. */
        private static final Duration CHALLENGE_LIFETIME = Duration.ofMinutes(30);

        SecretSpec challenge() {
            return new SecretSpec(Purpose.CHALLENGE, Shape.TOKEN, CHALLENGE_LIFETIME, code.scope());
        }
    }
}
