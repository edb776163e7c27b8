package dev.portero.adapters.jdbc;

import org.jspecify.annotations.Nullable;

/** The database cannot be opened, and the message tells the operator why. */
public final class UnusableDatabase extends RuntimeException {
    UnusableDatabase(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
