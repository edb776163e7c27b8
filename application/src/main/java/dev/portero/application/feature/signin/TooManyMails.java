package dev.portero.application.feature.signin;

import java.time.Duration;

/** A code is due, but its address has had too many. */
public record TooManyMails(Duration retryAfter) implements FirstStep.Result {
    @Override
    public SignInMeter.Outcome outcome() {
        return SignInMeter.Outcome.REFUSED;
    }
}
