package dev.portero.application.limit;

import dev.portero.application.store.Sweepable;
import java.time.Instant;
import java.util.List;

/** Durable marks that expire one by one, which makes a sliding window. */
public interface Tallies extends Sweepable {
    void add(String subject, Instant expiresAt);

    /** When each of the subject's live marks expires, earliest first. */
    List<Instant> live(String subject, Instant now);
}
