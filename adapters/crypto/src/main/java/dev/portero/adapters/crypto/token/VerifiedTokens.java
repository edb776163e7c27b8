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
    /** About a kilobyte each. */
    private static final int MAX_TOKENS = 20_000;
    /** So that trust in a key does not long outlive the key. */
    private static final Duration KEPT = Duration.ofMinutes(1);

    private final TokenVerifier verifier;
    private final Cache<Secret, Claims> verified;

    public VerifiedTokens(TokenVerifier verifier, LongSupplier nanoTime) {
        this.verifier = verifier;
        // Upkeep on the calling thread: waking another costs more than doing it.
        this.verified = Caffeine.newBuilder()
                .maximumSize(MAX_TOKENS)
                .expireAfterWrite(KEPT)
                .ticker(nanoTime::getAsLong)
                .executor(Runnable::run)
                .build();
    }

    @Override
    public Optional<Claims> verify(Secret token) {
        Claims known = verified.getIfPresent(token);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<Claims> claims = verifier.verify(token);
        claims.ifPresent(good -> verified.put(token, good));
        return claims;
    }
}
