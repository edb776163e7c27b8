package dev.portero.application.limit;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** At most {@code limit} events per subject in any span of {@code window}. */
public final class Quota {
    private final Tallies tallies;
    private final int limit;
    private final Duration window;

    public Quota(Tallies tallies, int limit, Duration window) {
        this.tallies = tallies;
        this.limit = limit;
        this.window = window;
    }

    /** How long until there is room again, if there is none now. */
    public Optional<Duration> exhausted(String subject, Instant now) {
        List<Instant> marks = tallies.live(subject, now);
        return marks.size() < limit
                ? Optional.empty()
                : Optional.of(Duration.between(now, marks.get(marks.size() - limit)));
    }

    public void use(String subject, Instant now) {
        tallies.add(subject, now.plus(window));
    }
}
