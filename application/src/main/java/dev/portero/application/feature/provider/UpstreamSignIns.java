package dev.portero.application.feature.provider;

import dev.portero.application.code.Tickets;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.Name;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The one-time codes that stand for arrivals, between the provider's callback and the frontend's request. */
final class UpstreamSignIns {
    /** Long enough to type a password for linking. */
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private static final String CONTEXT = "provider arrival";

    /** The order in which schema 8 sealed these values. */
    private static final List<String> UNVERSIONED =
            List.of("provider", "issuer", "subject", "email", "verified", "name", "given", "family");

    private final Tickets tickets;
    private final Envelopes envelopes;
    private final Digests digests;
    private final RandomGenerator random;
    private final Clock clock;

    UpstreamSignIns(Tickets tickets, Envelopes envelopes, Digests digests, RandomGenerator random, Clock clock) {
        this.tickets = tickets;
        this.envelopes = envelopes;
        this.digests = digests;
        this.random = random;
        this.clock = clock;
    }

    /** Empty if this redirect flow has already got a code. */
    Optional<Secret> issue(UpstreamSignIn arrival, UpstreamState trip) {
        Secret code = Shape.TOKEN.generate(random);
        Digest key = keyOf(code, trip.challenge());
        if (!tickets.add(digests.of("provider trip", trip.nonce().reveal()), key.value(), trip.expiresAt())) {
            return Optional.empty();
        }
        Name name = arrival.name();
        NamedValues values = new NamedValues()
                .with("provider", arrival.provider())
                .with("issuer", arrival.identity().issuer())
                .with("subject", arrival.identity().subject())
                .with("email", arrival.email())
                .with("verified", arrival.vouched());
        if (name != null) {
            values.with("name", name.full()).with("given", name.given()).with("family", name.family());
        }
        tickets.add(
                key,
                envelopes.seal(contextOf(key), LIFETIME, values),
                clock.instant().plus(LIFETIME));
        return Optional.of(code);
    }

    /** Without its verifier a code is not even found, so whoever sees it in a URL can neither use nor spoil it. */
    Optional<UpstreamSignIn> take(Secret code, Secret verifier) {
        Digest key = keyOf(code, CodeChallenge.of(verifier));
        Optional<String> sealed = tickets.lock(key, clock.instant());
        sealed.ifPresent(found -> tickets.remove(key));
        return sealed.flatMap(text -> envelopes.open(contextOf(key), text, UNVERSIONED::get))
                .map(opened -> read(opened.values()));
    }

    private static UpstreamSignIn read(NamedValues values) {
        return new UpstreamSignIn(
                values.get("provider"),
                new Identity(values.get("issuer"), values.get("subject")),
                values.find("email").map(EmailAddress::parse).orElse(null),
                Boolean.parseBoolean(values.get("verified")),
                values.find("name")
                        .map(full -> new Name(
                                full,
                                values.find("given").orElse(null),
                                values.find("family").orElse(null)))
                        .orElse(null));
    }

    private Digest keyOf(Secret code, CodeChallenge challenge) {
        return digests.of(CONTEXT, challenge.value() + code.reveal());
    }

    private static String contextOf(Digest key) {
        return CONTEXT + " " + key.value();
    }
}
