package dev.portero.bootstrap.config;

/** Something that the operator must mend. The message says what, and is shown without a stack trace. */
public final class CannotStart extends RuntimeException {
    public CannotStart(String message) {
        super(message);
    }

    public CannotStart(String message, Throwable cause) {
        super(message, cause);
    }
}
