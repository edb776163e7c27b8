package dev.portero.adapters.files;

/** A file as a whole cannot be read or written. The message says why, and what to do. */
public final class UnusableFile extends RuntimeException {
    UnusableFile(String message) {
        super(message);
    }

    UnusableFile(String message, Throwable cause) {
        super(message, cause);
    }
}
