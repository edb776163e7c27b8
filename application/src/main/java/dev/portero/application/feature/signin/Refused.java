package dev.portero.application.feature.signin;

import dev.portero.domain.account.Refusal;

/** The proof was good, but the account may not sign in this way. */
public record Refused(Refusal reason) implements Admitted {
    @Override
    public SignInMeter.Outcome outcome() {
        return SignInMeter.Outcome.REFUSED;
    }
}
