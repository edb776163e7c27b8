package dev.portero.application.feature.token;

import static java.util.Objects.requireNonNull;

import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.application.session.Claims;
import dev.portero.application.session.Sessions;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Account;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The sessions that OAuth clients hold. They rotate like the user's own, and someone else signs their access tokens. */
public final class DelegatedSessions {
    private final Sessions sessions;
    private final RefreshSession refresh;
    private final RotatingTokens tokens;
    private final TokenTerms.Rotating terms;
    private final RandomGenerator random;
    private final Events events;
    private final Clock clock;

    DelegatedSessions(
            Sessions sessions,
            RefreshSession refresh,
            RotatingTokens tokens,
            TokenTerms.Rotating terms,
            RandomGenerator random,
            Events events,
            Clock clock) {
        this.sessions = sessions;
        this.refresh = refresh;
        this.tokens = tokens;
        this.terms = terms;
        this.random = random;
        this.events = events;
        this.clock = clock;
    }

    /** For a locked account. It cannot be renewed for longer than the sign-in behind it. */
    public Rotation open(Account account, Session parent, Client client) {
        Instant now = clock.instant();
        Instant end = parent.lifespan().renewableUntil();
        Session session = new Session(
                new SessionId(random.nextLong(1, Long.MAX_VALUE)),
                account.id(),
                TokenForm.DELEGATED,
                new Digest(Shape.TOKEN.generate(random).reveal()),
                0,
                parent.proofs(),
                client,
                new Lifespan(now, now, end, terms.idleEnd(now, end), null));
        sessions.add(session);
        events.publish(new Event.SessionOpened(session));
        return new Rotation(account, session, session.newestToken(), now);
    }

    public Optional<Presented> presented(Secret refreshToken) {
        return refresh.presented(refreshToken, TokenForm.DELEGATED);
    }

    public Optional<Rotation> rotate(Presented token, Client client) {
        return refresh.rotate(token, client);
    }

    public Claims claims(Rotation turn) {
        return turn.claims(terms);
    }

    public Secret refreshToken(Rotation turn) {
        return tokens.refreshToken(
                turn.successor(), requireNonNull(turn.session().digest()));
    }
}
