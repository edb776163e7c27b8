package dev.portero.application.feature.oidc;

import dev.portero.application.code.Tickets;
import dev.portero.application.event.Event;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.application.session.SessionEnded;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.Shape;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.SessionKind;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The browser's sign-on cookie. It names the user's own session, and stops working when that ends or ends all others. */
final class SingleSignOn {
    private static final String CONTEXT = "single sign-on";
    private static final int MAX_SIGN_INS = 8;

    /** Each name is followed by the number of its sign-in. Schema 8 sealed them in this order, without names. */
    private static final List<String> NAMES = List.of("account", "at", "session", "term");

    /** Lets a session approve requests. Ending all other sessions replaces its random {@code term}, which voids any copied cookie. */
    record Pass(SessionId session, String term) {}

    /** One that was made in a browser. {@code at} is in seconds, as in an ID token. */
    record SignIn(AccountId account, long at, Pass pass) {}

    private final Sessions sessions;
    private final Tickets terms;
    private final Envelopes envelopes;
    private final Digests digests;
    private final RandomGenerator random;
    private final Clock clock;

    SingleSignOn(
            Sessions sessions,
            Tickets terms,
            Envelopes envelopes,
            Digests digests,
            RandomGenerator random,
            Clock clock) {
        this.sessions = sessions;
        this.terms = terms;
        this.envelopes = envelopes;
        this.digests = digests;
        this.random = random;
        this.clock = clock;
    }

    /** The account is locked. */
    Pass passFor(Session session) {
        terms.add(
                keyOf(session.id()),
                Shape.TOKEN.generate(random).reveal(),
                session.lifespan().renewableUntil());
        return new Pass(
                session.id(), terms.lock(keyOf(session.id()), clock.instant()).orElseThrow(SessionEnded::new));
    }

    /** In a transaction. */
    Optional<Session> honour(Pass pass) {
        return live(pass.session())
                .filter(session ->
                        terms.lock(keyOf(session.id()), clock.instant()).equals(Optional.of(pass.term())));
    }

    /** Only a {@code /v1} session approves, since only that API runs every second factor. */
    Optional<Session> live(SessionId id) {
        return sessions.find(id)
                .filter(session -> SessionKind.of(session).ranEveryFactor()
                        && session.lifespan().isRenewable(clock.instant()));
    }

    /** It keeps the browser's earlier sign-ins too, so that signing out ends them. */
    Secret cookieFor(Session session, Pass pass, @Nullable Secret earlier) {
        SignIn latest =
                new SignIn(session.account(), session.lifespan().openedAt().getEpochSecond(), pass);
        List<SignIn> all = Stream.concat(
                        Stream.of(latest),
                        signInsOf(earlier).stream()
                                .filter(other -> !other.pass().session().equals(session.id())))
                .limit(MAX_SIGN_INS)
                .toList();
        // Only the latest can approve a request, so the others need no term.
        NamedValues values = new NamedValues().with("term0", pass.term());
        for (int i = 0; i < all.size(); i++) {
            SignIn signIn = all.get(i);
            values.with("account" + i, signIn.account())
                    .with("at" + i, signIn.at())
                    .with("session" + i, signIn.pass().session());
        }
        return new Secret(envelopes.seal(
                CONTEXT, Duration.between(clock.instant(), session.lifespan().renewableUntil()), values));
    }

    /** The latest first. They may have ended. */
    List<SignIn> signInsOf(@Nullable Secret cookie) {
        NamedValues values = Optional.ofNullable(cookie)
                .flatMap(sent ->
                        envelopes.open(CONTEXT, sent.reveal(), at -> NAMES.get(at % NAMES.size()) + at / NAMES.size()))
                .map(Envelopes.Opened::values)
                .orElseGet(NamedValues::new);
        return IntStream.iterate(0, i -> values.find("account" + i).isPresent(), i -> i + 1)
                .mapToObj(i -> new SignIn(
                        AccountId.parse(values.get("account" + i)),
                        Long.parseLong(values.get("at" + i)),
                        new Pass(SessionId.parse(values.get("session" + i)), values.get("term" + i))))
                .toList();
    }

    void forgetEnded(Event.SessionsEnding ending) {
        ending.sessions().stream()
                .filter(session -> SessionKind.of(session).ranEveryFactor())
                .forEach(session -> terms.remove(keyOf(session.id())));
    }

    /** A session that ends all others voids its own cookies and codes too. Someone with a copied access token may have one. */
    void voidPassOfKeptSession(Event.ActionTaken taken) {
        SessionId kept = taken.session();
        if (kept != null && taken.rule().sessions() == RevocationRule.Sessions.OTHERS) {
            terms.remove(keyOf(kept));
        }
    }

    private Digest keyOf(SessionId session) {
        return digests.of(CONTEXT, session.toString());
    }
}
