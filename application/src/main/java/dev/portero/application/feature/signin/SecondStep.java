package dev.portero.application.feature.signin;

import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import java.time.Duration;

/** What an API can do after the first step. */
public sealed interface SecondStep {

    /** It has no second step, and so refuses an account that needs one. */
    record None() implements SecondStep {}

    /** It mails a code. */
    record Mailed(SecretSpec code, SignInFlow.Reach reach) implements SecondStep {
        /** How long after the right password a new code can be asked for. */
        private static final Duration CHALLENGE_LIFETIME = Duration.ofMinutes(30);

        boolean always() {
            return reach == SignInFlow.Reach.ALWAYS_MAILS;
        }

        /** Its scope remembers the first step. */
        SecretSpec challenge(Proof first) {
            String scope = first == Proof.PASSWORD ? code.scope() : code.scope() + " " + first.label();
            return new SecretSpec(Purpose.CHALLENGE, Shape.TOKEN, CHALLENGE_LIFETIME, scope);
        }
    }
}
