package dev.portero.application.feature.factor;

/** What came of a step in changing strong factors. */
public sealed interface FactorResult<T> {
    record Done<T>(T value) implements FactorResult<T> {}

    record Failed<T>(Reason reason) implements FactorResult<T> {}

    enum Reason {
        /** The account has a strong factor, and the caller's token is of a kind whose API cannot run one. */
        WEAK_SESSION,
        NOT_CONFIRMED,
        SETUP_EXPIRED,
        NOT_FOUND,
        TOO_MANY_PASSKEYS
    }
}
