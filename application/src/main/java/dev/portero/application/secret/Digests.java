package dev.portero.application.secret;

import dev.portero.domain.value.Digest;

/** Keyed hashes, so that a copy of the database alone does not allow trying every six-digit code. */
public interface Digests {
    /** The same text has unrelated digests in different contexts. */
    Digest of(String context, String text);
}
