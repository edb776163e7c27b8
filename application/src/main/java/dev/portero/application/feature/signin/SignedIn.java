package dev.portero.application.feature.signin;

import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.Account;
import dev.portero.domain.value.Secret;
import org.jspecify.annotations.Nullable;

/** A session is open. With a {@code deviceToken}, its device is now a trusted one. */
public record SignedIn(
        Account account, IssuedTokens grant, @Nullable Secret deviceToken) implements Admitted {
    @Override
    public SignInMeter.Outcome outcome() {
        return SignInMeter.Outcome.SIGNED_IN;
    }
}
