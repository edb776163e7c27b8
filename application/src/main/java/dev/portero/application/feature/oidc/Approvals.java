package dev.portero.application.feature.oidc;

import dev.portero.application.code.Tickets;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Approved requests, stored behind the one-time secrets that stand for them: first a ticket for the browser, then the code. */
final class Approvals {
    enum Stage {
        TICKET,
        CODE
    }

    private static final Duration LIFETIME = Duration.ofMinutes(1);

    /** How long a used code is remembered, so that a replay can end what it gave. */
    private static final Duration REMEMBERED = Duration.ofDays(1);

    /** {@code gave} is the session that a used code opened. */
    record Approved(
            Authorization request,
            SingleSignOn.Pass parent,
            @Nullable SessionId gave) {}

    private final Tickets tickets;
    private final Envelopes envelopes;
    private final Digests digests;
    private final RandomGenerator random;
    private final String issuer;
    private final Clock clock;

    Approvals(
            Tickets tickets, Envelopes envelopes, Digests digests, RandomGenerator random, String issuer, Clock clock) {
        this.tickets = tickets;
        this.envelopes = envelopes;
        this.digests = digests;
        this.random = random;
        this.issuer = issuer;
        this.clock = clock;
    }

    Secret issue(Stage stage, Authorization request, SingleSignOn.Pass parent) {
        Secret secret = Shape.TOKEN.generate(random);
        Digest key = keyOf(stage, secret);
        tickets.add(
                key,
                seal(key, new Approved(request, parent, null), LIFETIME),
                clock.instant().plus(LIFETIME));
        return secret;
    }

    Optional<Approved> lock(Stage stage, Secret secret) {
        Digest key = keyOf(stage, secret);
        return tickets.lock(key, clock.instant())
                .flatMap(text -> envelopes.open(key.value(), text, Authorization.UNVERSIONED::get))
                .map(Envelopes.Opened::values)
                .map(values -> new Approved(
                        Authorization.read(values, issuer),
                        new SingleSignOn.Pass(SessionId.parse(values.get("session")), values.get("term")),
                        values.find("gave").map(SessionId::parse).orElse(null)));
    }

    void remove(Stage stage, Secret secret) {
        tickets.remove(keyOf(stage, secret));
    }

    void markUsed(Secret code, Approved approved, SessionId gave) {
        Digest key = keyOf(Stage.CODE, code);
        tickets.replace(
                key,
                seal(key, new Approved(approved.request(), approved.parent(), gave), REMEMBERED),
                clock.instant().plus(REMEMBERED));
    }

    /** False if the request has had its answer. */
    boolean markAnswered(Authorization request, Instant until) {
        return tickets.add(answerTo(request), Shape.TOKEN.generate(random).reveal(), until);
    }

    boolean isAnswered(Authorization request) {
        return tickets.lock(answerTo(request), clock.instant()).isPresent();
    }

    private Digest answerTo(Authorization request) {
        return digests.of("authorization answered", request.id());
    }

    private String seal(Digest key, Approved approved, Duration lifetime) {
        NamedValues values = approved.request()
                .values()
                .with("session", approved.parent().session())
                .with("term", approved.parent().term())
                .with("gave", approved.gave());
        return envelopes.seal(key.value(), lifetime, values);
    }

    private Digest keyOf(Stage stage, Secret secret) {
        return digests.of("authorization " + stage, secret.reveal());
    }
}
