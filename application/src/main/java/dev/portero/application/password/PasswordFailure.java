package dev.portero.application.password;

import java.time.Duration;
import java.util.OptionalInt;

/** Why a password got nobody in. */
public sealed interface PasswordFailure {
    /** There is no count where the address is unknown or accounts are concealed. */
    record Wrong(OptionalInt attemptsLeft) implements PasswordFailure {}

    record Locked(Duration remaining) implements PasswordFailure {}
}
