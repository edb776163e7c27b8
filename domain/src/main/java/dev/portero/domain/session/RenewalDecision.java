package dev.portero.domain.session;

import java.time.Instant;
import java.util.Optional;

/** What a renewable token gets, on request or because it has expired. A token has one successor. */
public sealed interface RenewalDecision {
    record Renew() implements RenewalDecision {}

    /** It was replaced and is in its grace, so it gets the successor of that moment. */
    record Repeat(Succession succession) implements RenewalDecision {}

    /** It is in its grace after a sign-out: it authenticates, but has no successor. */
    record SignedOut() implements RenewalDecision {}

    record Refuse() implements RenewalDecision {}

    static RenewalDecision of(TokenId token, Session session, Optional<Succession> succession, Instant now) {
        Lifespan lifespan = session.lifespan();
        Optional<Succession> inGrace = succession.filter(earlier -> earlier.isInGrace(now));
        if (lifespan.isOver(now) || (inGrace.isEmpty() && !token.equals(session.newestToken()))) {
            return new Refuse();
        }
        if (lifespan.isSignedOut()) {
            return new SignedOut();
        }
        return inGrace.<RenewalDecision>map(Repeat::new)
                .orElseGet(() -> lifespan.isRenewable(now) ? new Renew() : new Refuse());
    }
}
