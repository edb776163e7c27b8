package dev.portero.application.feature.signin;

import dev.portero.domain.account.Account;
import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;
import java.util.List;

/** Any one of the methods finishes the sign-in. If that is a mailed code, it is on its way. */
public record Challenged(Account account, Secret challenge, List<Proof> methods) implements FirstStep.Result {
    @Override
    public SignInMeter.Outcome outcome() {
        return SignInMeter.Outcome.CHALLENGED;
    }
}
