package dev.portero.domain.session;

import java.time.Instant;

/** A token was replaced. Until the grace ends it still works, and yields the successor that was issued then. */
public record Succession(TokenId retired, Instant at, Instant graceEnds) {
    public boolean isInGrace(Instant now) {
        return now.isBefore(graceEnds);
    }
}
