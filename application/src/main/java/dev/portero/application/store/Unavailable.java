package dev.portero.application.store;

import org.jspecify.annotations.Nullable;

/** A part that the request needs is down or overloaded. The same request may succeed a moment later. */
public final class Unavailable extends RuntimeException {
    public Unavailable(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
