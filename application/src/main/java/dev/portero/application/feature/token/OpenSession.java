package dev.portero.application.feature.token;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.application.secret.Digests;
import dev.portero.application.session.Claims;
import dev.portero.application.session.IssuedTokens;
import dev.portero.application.session.Sessions;
import dev.portero.application.session.TokenSigner;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Account;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Digest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one way to open a session. The caller holds the account's lock and has admitted it. */
public final class OpenSession {
    private final Sessions sessions;
    private final Signers signers;
    private final RotatingTokens rotating;
    private final Digests digests;
    private final RandomGenerator random;
    private final Audit audit;
    private final Events events;
    private final Clock clock;

    OpenSession(
            Sessions sessions,
            Signers signers,
            RotatingTokens rotating,
            Digests digests,
            RandomGenerator random,
            Audit audit,
            Events events,
            Clock clock) {
        this.sessions = sessions;
        this.signers = signers;
        this.rotating = rotating;
        this.digests = digests;
        this.random = random;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    private record Opening(
            TokenForm form, IssuedTokens grant, @Nullable Digest digest, Instant renewableUntil, Instant expiresAt) {}

    public IssuedTokens open(Account account, TokenTerms terms, List<Proof> proofs, Client client) {
        Instant now = clock.instant();
        TokenId first = new TokenId(new SessionId(random.nextLong(1, Long.MAX_VALUE)), 0);
        Opening opening = opening(Claims.of(first, account, now, terms.lifetime()), account, terms, proofs, now);
        Lifespan lifespan = new Lifespan(now, now, opening.renewableUntil(), opening.expiresAt(), null);
        Session session = new Session(
                first.session(),
                account.id(),
                opening.form(),
                opening.digest(),
                first.generation(),
                proofs,
                client,
                lifespan);
        sessions.add(session);
        events.publish(new Event.SessionOpened(session));
        String shown = proofs.stream().map(Proof::label).collect(Collectors.joining(" "));
        audit.record(Action.SIGNED_IN, account.id(), new Actor(account.id(), client), shown);
        return opening.grant();
    }

    private Opening opening(Claims claims, Account account, TokenTerms terms, List<Proof> proofs, Instant now) {
        Instant end = now.plus(terms.lifetime());
        return switch (terms) {
            case TokenTerms.Opaque opaque -> {
                OpaqueToken token = new OpaqueToken(claims.id().session(), Shape.TOKEN.generate(random));
                yield new Opening(
                        TokenForm.OPAQUE,
                        new IssuedTokens(token.text(), terms.lifetime(), end),
                        token.digest(digests),
                        now,
                        end);
            }
            case TokenTerms.Rotating rotation -> {
                Digest salt = new Digest(Shape.TOKEN.generate(random).reveal());
                Instant absoluteEnd = now.plus(rotation.absolute());
                Instant idleEnd = rotation.idleEnd(now, absoluteEnd);
                yield new Opening(
                        TokenForm.ROTATING,
                        rotating.grant(claims.endingBy(idleEnd), proofs, salt),
                        salt,
                        absoluteEnd,
                        idleEnd);
            }
            case TokenTerms.Signed signed ->
                new Opening(
                        TokenForm.SIGNED,
                        sign(
                                signers.signed(),
                                claims,
                                terms,
                                signed.extraClaims().apply(account)),
                        null,
                        now,
                        end);
            case TokenTerms.Renewable renewable ->
                new Opening(
                        TokenForm.RENEWABLE,
                        sign(signers.renewable(), claims, terms, Map.of()),
                        null,
                        now.plus(renewable.window()),
                        end.plus(renewable.window()).plus(renewable.grace()));
        };
    }

    private static IssuedTokens sign(
            TokenSigner signer, Claims claims, TokenTerms terms, Map<String, String> extraClaims) {
        return new IssuedTokens(signer.sign(claims, extraClaims), terms.lifetime(), claims.expiresAt());
    }
}
