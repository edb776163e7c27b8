package dev.portero.application.secret;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.IntFunction;

/** Seals a few values with an expiry, as text that fits in a URL. Whoever carries one can neither read nor change it. */
public final class Envelopes {
    private static final String EXPIRY = "exp";

    public record Opened(NamedValues values, Instant expiresAt, boolean expired) {}

    private final Sealer sealer;
    private final Clock clock;

    public Envelopes(Sealer sealer, Clock clock) {
        this.sealer = sealer;
        this.clock = clock;
    }

    public String seal(String context, Duration lifetime, NamedValues values) {
        return sealer.seal(
                        context,
                        values.with(EXPIRY, clock.instant().plus(lifetime).toEpochMilli())
                                .write())
                .replace('+', '-')
                .replace('/', '_')
                .replace("=", "");
    }

    /**
     * Empty if it was altered, or sealed for another context. Several spellings may open alike, so none identifies it.
     *
     * @param unversioned the name at each position of an envelope that schema 8 sealed
     */
    public Optional<Opened> open(String context, String envelope, IntFunction<String> unversioned) {
        return sealer.open(context, envelope.replace('-', '+').replace('_', '/'))
                .map(text -> {
                    NamedValues values = NamedValues.read(text).orElseGet(() -> readUnversioned(text, unversioned));
                    Instant expiresAt = Instant.ofEpochMilli(Long.parseLong(values.get(EXPIRY)));
                    return new Opened(values, expiresAt, !clock.instant().isBefore(expiresAt));
                });
    }

    private static NamedValues readUnversioned(String text, IntFunction<String> names) {
        int colon = text.indexOf(':');
        return NamedValues.of(NamedValues.split(text, colon + 1), names).with(EXPIRY, text.substring(0, colon));
    }
}
