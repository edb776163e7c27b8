package dev.portero.application.password;

import dev.portero.domain.password.NewPassword;

/** The passwords that guessers try first. */
public interface CommonPasswords {
    boolean contains(String lowerCase);

    /** Applies the rules for a new password, or throws {@code InvalidValue}. */
    default NewPassword vet(String typed) {
        return NewPassword.of(typed, this::contains);
    }
}
