package dev.portero.application.feature.signin;

import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** A sign-in that waits for its second step. Its account is locked. */
record PendingSignIn(SignInFlow flow, PresentedSecret challenge) {
    static Optional<PendingSignIn> behind(Secret challenge, SecondStep.Mailed step, SecretRedeemer redeemer) {
        for (Proof first : SignInFlow.FIRST_STEPS) {
            PresentedSecret.ByToken claim = new PresentedSecret.ByToken(step.challenge(first), challenge);
            if (redeemer.check(claim) instanceof Verdict.Right right) {
                return Optional.of(new PendingSignIn(SignInFlow.of(right.account(), first), claim));
            }
        }
        return Optional.empty();
    }
}
