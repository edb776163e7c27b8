package dev.portero.application.profile;

import dev.portero.application.password.PasswordCheck;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.password.Password;
import java.util.Optional;

/** Asks a signed-in caller for the password again. It counts towards the lockout, or a stolen token could guess. */
public final class ConfirmPassword {
    private final Callers callers;
    private final PasswordCheck passwordCheck;

    public ConfirmPassword(Callers callers, PasswordCheck passwordCheck) {
        this.callers = callers;
        this.passwordCheck = passwordCheck;
    }

    /** Empty if the password is right. */
    public Optional<PasswordFailure> failure(Caller caller, Password password) {
        PasswordCheck.Attempt attempt = new PasswordCheck.Attempt(
                callers.account(caller).email(), password, Disclosure.REVEAL, caller.client());
        return passwordCheck.<Optional<PasswordFailure>>check(attempt, account -> Optional.empty(), Optional::of);
    }
}
