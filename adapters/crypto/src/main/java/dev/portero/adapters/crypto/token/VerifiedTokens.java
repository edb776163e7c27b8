package dev.portero.adapters.crypto.token;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.portero.application.session.Claims;
import dev.portero.application.session.TokenVerifier;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Remembers what recently verified tokens say, since parsing and RSA are most of a check's cost. It holds only what the
 * signature proves: dates and revocation are judged afresh on every request.
 */
public final class VerifiedTokens implements TokenVerifier {
    /** Some 20,000 usual tokens, and fewer in a small heap. */
    private static final long MAX_BYTES =
            Math.min(32L << 20, Runtime.getRuntime().maxMemory() / 16);
    /** So that trust in a key does not long outlive the key. */
    private static final Duration KEPT = Duration.ofMinutes(1);

    private record Verified(Claims claims, long keysRemoved) {}

    private final TokenVerifier verifier;
    private final LongSupplier keysRemoved;
    private final Cache<Secret, Verified> verified;

    /** When {@code keysRemoved} changes, every token is verified anew. */
    public VerifiedTokens(TokenVerifier verifier, LongSupplier keysRemoved, LongSupplier nanoTime) {
        this.verifier = verifier;
        this.keysRemoved = keysRemoved;
        // Upkeep on the calling thread: waking another costs more than doing it.
        this.verified = Caffeine.newBuilder()
                .maximumWeight(MAX_BYTES)
                .<Secret, Verified>weigher((token, known) -> 2 * token.reveal().length())
                .expireAfterWrite(KEPT)
                .ticker(nanoTime::getAsLong)
                .executor(Runnable::run)
                .build();
    }

    @Override
    public Optional<Claims> verify(Secret token) {
        long removed = keysRemoved.getAsLong();
        Verified known = verified.getIfPresent(token);
        if (known != null && known.keysRemoved() == removed) {
            return Optional.of(known.claims());
        }
        Optional<Claims> claims = verifier.verify(token);
        claims.ifPresent(good -> verified.put(token, new Verified(good, removed)));
        return claims;
    }
}
