package dev.portero.domain.session;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The times of a session.
 *
 * @param seenAt when it last got a token; using one writes nothing
 * @param renewableUntil after this it gets no new token
 * @param expiresAt after this none of its tokens works
 * @param closesAt the end of the grace after a sign-out
 */
public record Lifespan(
        Instant openedAt,
        Instant seenAt,
        Instant renewableUntil,
        Instant expiresAt,
        @Nullable Instant closesAt) {

    public boolean isSignedOut() {
        return closesAt != null;
    }

    public boolean isOver(Instant now) {
        return !now.isBefore(expiresAt) || (closesAt != null && !now.isBefore(closesAt));
    }

    public boolean isRenewable(Instant now) {
        return !isSignedOut() && now.isBefore(renewableUntil) && !isOver(now);
    }
}
