package dev.portero.domain.session;

import dev.portero.domain.account.AccountId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Who signed in, by which methods, and when. */
public record Authentication(AccountId account, List<Proof> methods, Instant at) {

    /** For a session of the user's own. */
    public static Authentication of(Session session) {
        return new Authentication(
                session.account(), session.proofs(), session.lifespan().openedAt());
    }

    public boolean isWithin(Duration limit, Instant now) {
        return now.isBefore(at.plus(limit));
    }

    /** The {@code amr} claim. */
    public List<String> references() {
        return Proof.methods(methods);
    }
}
