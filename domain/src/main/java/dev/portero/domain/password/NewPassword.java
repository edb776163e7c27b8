package dev.portero.domain.password;

import java.util.function.Predicate;

/** A password that has passed the rules for setting one. Use cases that set a password take only this. */
public final class NewPassword {
    private final Password password;

    private NewPassword(Password password) {
        this.password = password;
    }

    /** Checks the rules; {@code isCommon} is asked about the lower-case form. */
    public static NewPassword of(String typed, Predicate<String> isCommon) {
        Password password = new Password(typed);
        password.requireSettable(isCommon);
        return new NewPassword(password);
    }

    public Password password() {
        return password;
    }
}
