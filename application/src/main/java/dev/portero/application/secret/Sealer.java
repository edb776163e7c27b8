package dev.portero.application.secret;

import java.util.Optional;

/** Authenticated encryption for secrets that must be read back. */
public interface Sealer {
    String seal(String context, String text);

    /** Empty if the text was altered, or sealed under another key or context. */
    Optional<String> open(String context, String sealed);
}
