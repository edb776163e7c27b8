package dev.portero.application.feature.transfer;

import java.util.Map;

/** What became of the rows. {@code differing} counts those of the skipped that say something else than their account. */
public record ImportTotals(long imported, long skipped, long refused, long differing, Map<Trait, Long> traits) {
    public long rows() {
        return imported + skipped + refused;
    }

    /** How many of the imported have the trait. */
    public long count(Trait trait) {
        return traits.getOrDefault(trait, 0L);
    }
}
