package dev.portero.application.session;

import static java.util.Objects.requireNonNull;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Trades a refresh token for the next pair of tokens. */
public final class RefreshSession {
    /** Two tabs may refresh at once. An old token after this long was copied, and nobody can tell who the thief is. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    public record Refreshed(Account account, Grant grant) {}

    private record Turn(Account account, Session session, Instant at) {}

    private final Transactions transactions;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Successions successions;
    private final RotatingTokens tokens;
    private final TokenTerms.Rotating terms;
    private final Revoker revoker;
    private final Audit audit;
    private final Clock clock;

    public RefreshSession(
            Transactions transactions,
            Accounts accounts,
            Sessions sessions,
            Successions successions,
            RotatingTokens tokens,
            TokenTerms.Rotating terms,
            Revoker revoker,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.sessions = sessions;
        this.successions = successions;
        this.tokens = tokens;
        this.terms = terms;
        this.revoker = revoker;
        this.audit = audit;
        this.clock = clock;
    }

    public Optional<Refreshed> refresh(Secret refreshToken, Client client) {
        return RotatingTokens.idOf(refreshToken)
                .flatMap(id -> sessions.find(id.session())
                        .filter(session -> tokens.isGenuine(refreshToken, id, session))
                        .flatMap(session -> transactions.call(() -> turn(session.account(), id, client)))
                        // Signing takes milliseconds, so it waits until the locks are released.
                        .map(turn -> successor(id, turn)));
    }

    private Optional<Turn> turn(AccountId holder, TokenId id, Client client) {
        Optional<Account> account = accounts.lock(holder);
        Instant now = clock.instant();
        Optional<Session> live =
                sessions.find(id.session()).filter(session -> session.lifespan().isRenewable(now));
        if (account.isEmpty() || live.isEmpty()) {
            return Optional.empty();
        }
        Session session = live.get();
        if (id.equals(session.newestToken())) {
            successions.add(new Succession(id, now, now.plus(GRACE)));
            // Never earlier than before, even if the setting shrank: older access tokens count on that end.
            Instant end = Collections.max(List.of(
                    session.lifespan().expiresAt(),
                    terms.idleEnd(now, session.lifespan().renewableUntil())));
            Session advanced = session.advance(now, end, client);
            sessions.save(advanced);
            return Optional.of(new Turn(account.get(), advanced, now));
        }
        Optional<Succession> earlier = successions.find(id).filter(succession -> succession.isInGrace(now));
        if (earlier.isEmpty()) {
            revoker.atOnce(session);
            audit.record(Action.REFRESH_TOKEN_REPLAYED, holder, new Actor(null, client), "");
        }
        return earlier.map(succession -> new Turn(account.get(), session, succession.at()));
    }

    private Refreshed successor(TokenId retired, Turn turn) {
        Session session = turn.session();
        Claims claims = Claims.of(retired.next(), turn.account(), turn.at(), terms.lifetime())
                .endingBy(session.lifespan().expiresAt());
        return new Refreshed(turn.account(), tokens.grant(claims, session.proofs(), requireNonNull(session.digest())));
    }
}
