package dev.portero.application.feature.signin;

import dev.portero.application.password.PasswordCheck;
import dev.portero.application.password.PasswordFailure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.password.Password;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;

/** The first step of signing in, and for many accounts the only one. */
public final class SignInWithPassword {
    public sealed interface Result extends SignInMeter.Counted permits FirstStep.Result, Failed {}

    public record Failed(PasswordFailure failure) implements Result {
        @Override
        public SignInMeter.Outcome outcome() {
            return failure instanceof PasswordFailure.Locked ? SignInMeter.Outcome.LOCKED : SignInMeter.Outcome.FAILED;
        }
    }

    private final PasswordCheck passwordCheck;

    private final SignInMeter meter;
    private final FirstStep firstStep;

    SignInWithPassword(PasswordCheck passwordCheck, SignInMeter meter, FirstStep firstStep) {
        this.passwordCheck = passwordCheck;

        this.meter = meter;
        this.firstStep = firstStep;
    }

    public Result signIn(EmailAddress email, Password password, SignInTerms terms, Client client) {
        PasswordCheck.Attempt attempt = new PasswordCheck.Attempt(email, password, terms.disclosure(), client);
        return meter.count(passwordCheck.<Result>check(
                attempt, account -> firstStep.proceed(account, Proof.PASSWORD, terms, client), Failed::new));
    }
}
