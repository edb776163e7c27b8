package dev.portero.domain.trust;

import java.util.Optional;

/** A link proves a mailbox. This is what shows whether its reader is also the one who asked for it. */
public enum LinkEvidence {
    /** The password, or the verifier of the request. */
    RIGHT_PROOF,
    WRONG_PROOF,
    /** No proof, from the IP address and browser that made the request. */
    SAME_CLIENT,
    OTHER_CLIENT;

    /** The trust in an account once the link has given it its address. Empty if the link must do nothing. */
    public Optional<Trust> applyTo(Trust before) {
        return switch (this) {
            case RIGHT_PROOF, SAME_CLIENT -> Optional.of(before.withPasswordUnproved(false));
            case OTHER_CLIENT -> Optional.of(before.withPasswordUnproved(true));
            case WRONG_PROOF -> Optional.empty();
        };
    }
}
