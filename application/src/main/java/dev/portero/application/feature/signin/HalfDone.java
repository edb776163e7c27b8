package dev.portero.application.feature.signin;

import dev.portero.domain.signin.SignInFlow;
import dev.portero.application.code.Claim;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** A sign-in that waits for its second step. Its account is locked. */
record HalfDone(SignInFlow flow, Claim challenge) {
    static Optional<HalfDone> behind(Secret challenge, SecondStep.Mailed step, SecretRedeemer redeemer) {
        for (Proof first : SignInFlow.FIRST_STEPS) {
            Claim.ByToken claim = new Claim.ByToken(step.challenge(first), challenge);
            if (redeemer.check(claim) instanceof Verdict.Right right) {
                return Optional.of(new HalfDone(SignInFlow.of(right.account(), first), claim));
            }
        }
        return Optional.empty();
    }
}
