package dev.portero.bootstrap.cli;

/** A command could not do what was asked. The message says why. */
final class CommandFailed extends RuntimeException {
    CommandFailed(String message) {
        super(message);
    }

    CommandFailed(String message, Throwable cause) {
        super(message, cause);
    }
}
