package dev.portero.application.signin;

import dev.portero.application.session.Grant;
import dev.portero.domain.account.Account;

/** A session is open. */
public record SignedIn(Account account, Grant grant) implements Admitted {
    @Override
    public SignInMeter.Outcome outcome() {
        return SignInMeter.Outcome.SIGNED_IN;
    }
}
