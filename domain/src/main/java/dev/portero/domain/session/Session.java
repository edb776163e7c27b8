package dev.portero.domain.session;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sign-in. It lasts through its chain of tokens, of which {@code generation} is the newest.
 *
 * @param digest the hash of its opaque token, or the salt of its refresh tokens
 */
public record Session(
        SessionId id,
        AccountId account,
        TokenForm form,
        @Nullable Digest digest,
        int generation,
        List<Proof> proofs,
        Client client,
        Lifespan lifespan) {

    public TokenId newestToken() {
        return new TokenId(id, generation);
    }

    public Session advance(Instant now, Instant expiresAt, Client seenFrom) {
        return new Session(
                id,
                account,
                form,
                digest,
                generation + 1,
                proofs,
                seenFrom,
                new Lifespan(lifespan.openedAt(), now, lifespan.renewableUntil(), expiresAt, null));
    }

    /** The first sign-out sets the time; a later one never extends it. */
    public Session closeAt(Instant end) {
        if (lifespan.isSignedOut()) {
            return this;
        }
        return new Session(
                id,
                account,
                form,
                digest,
                generation,
                proofs,
                client,
                new Lifespan(
                        lifespan.openedAt(), lifespan.seenAt(), lifespan.renewableUntil(), lifespan.expiresAt(), end));
    }
}
