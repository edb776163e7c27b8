package dev.portero.application.store;

import java.time.Instant;

/** A store whose records expire. */
public interface Sweepable {
    /** Removes one batch of the records that expired before the cutoff, and returns how many those were. */
    int sweep(Instant cutoff);
}
