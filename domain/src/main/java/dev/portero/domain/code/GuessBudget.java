package dev.portero.domain.code;

import java.time.Duration;
import java.time.Instant;

/**
 * The wrong tries at one kind of short code. When they reach the limit no such code works, however many new ones are
 * asked for. Time does not refill it: only the owner does.
 *
 * <p>A sign-in forgives the tries so far, so that typing mistakes never add up. It forgives only so many in a year, or
 * an owner who signs in daily would hand a guesser a new budget each day.
 *
 * @param forgiven how many tries sign-ins have forgiven in the year that began at {@code since}
 * @param ownerTold whether the owner has been warned in that year
 */
public record GuessBudget(int wrongTries, int forgiven, Instant since, boolean ownerTold) {
    public static final GuessBudget FULL = new GuessBudget(0, 0, Instant.EPOCH, false);

    private static final int MAX_WRONG_TRIES = 100;
    private static final int MAX_FORGIVEN = 400;
    private static final Duration YEAR = Duration.ofDays(365);

    /** Two whole codes, which few owners mistype in a row. */
    private static final int WARN_AT = 10;

    /** The names are stored. */
    public enum Kind {
        RESET_PASSWORD,
        SIGN_IN,
        PASSWORDLESS,
        CHANGE_ADDRESS,
        AUTHENTICATOR_APP
    }

    public boolean isSpent() {
        return wrongTries >= MAX_WRONG_TRIES;
    }

    /** The owner is to be warned if this sets {@link #ownerTold}. */
    public GuessBudget missed(Instant now) {
        GuessBudget current = asOf(now);
        return new GuessBudget(
                wrongTries + 1, current.forgiven, current.since, current.ownerTold || wrongTries + 1 >= WARN_AT);
    }

    public GuessBudget signedIn(Instant now) {
        GuessBudget current = asOf(now);
        int tries = Math.min(wrongTries, MAX_FORGIVEN - current.forgiven);
        return tries == 0
                ? this
                : new GuessBudget(wrongTries - tries, current.forgiven + tries, current.since, current.ownerTold);
    }

    private GuessBudget asOf(Instant now) {
        return now.isBefore(since.plus(YEAR))
                ? this
                : new GuessBudget(wrongTries, 0, now, ownerTold && wrongTries >= WARN_AT);
    }
}
