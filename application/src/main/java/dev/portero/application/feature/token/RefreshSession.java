package dev.portero.application.feature.token;

import static java.util.Objects.requireNonNull;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.session.IssuedTokens;
import dev.portero.application.session.Revoker;
import dev.portero.application.session.Sessions;
import dev.portero.application.session.Successions;
import dev.portero.application.session.TokenTerms;
import dev.portero.application.store.Transactions;
import dev.portero.application.token.Rotations;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.RefreshDecision;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Trades a refresh token for the next pair of tokens. */
public final class RefreshSession {

    public record Refreshed(Account account, IssuedTokens grant) {}

    private final Transactions transactions;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Successions successions;
    private final Rotations rotations;
    private final LostRefreshes lost;
    private final RotatingTokens tokens;
    private final TokenTerms.Rotating terms;
    private final Revoker revoker;
    private final Audit audit;
    private final Clock clock;

    RefreshSession(
            Transactions transactions,
            Accounts accounts,
            Sessions sessions,
            Successions successions,
            Rotations rotations,
            LostRefreshes lost,
            RotatingTokens tokens,
            TokenTerms.Rotating terms,
            Revoker revoker,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.sessions = sessions;
        this.successions = successions;
        this.rotations = rotations;
        this.lost = lost;
        this.tokens = tokens;
        this.terms = terms;
        this.revoker = revoker;
        this.audit = audit;
        this.clock = clock;
    }

    public Optional<Refreshed> refresh(Secret refreshToken, Client client) {
        // Signing takes a millisecond, so it waits until the locks are released.
        return presented(refreshToken, TokenForm.ROTATING)
                .flatMap(token -> rotate(token, client))
                .map(this::sign);
    }

    /** Empty unless Portero made this token for a session of this form. It may have been retired since. */
    Optional<Presented> presented(Secret refreshToken, TokenForm form) {
        return RotatingTokens.idOf(refreshToken)
                .flatMap(id -> sessions.find(id.session())
                        .filter(session -> tokens.isGenuine(refreshToken, id, session, form))
                        .map(session -> new Presented(id, session)));
    }

    Optional<Rotation> rotate(Presented token, Client client) {
        return usualTurn(token, client)
                .or(() -> transactions.call(() -> turn(token.session().account(), token.id(), client)));
    }

    /** The newest token of a session that nothing else is changing. */
    private Optional<Rotation> usualTurn(Presented token, Client client) {
        Instant now = clock.instant();
        Session session = token.session();
        if (!(RefreshDecision.of(token.id(), session, () -> RefreshDecision.History.NONE, Duration.ZERO, now)
                instanceof RefreshDecision.Rotate(Succession succession))) {
            return Optional.empty();
        }
        Session advanced = advanced(session, now, client);
        return rotations
                .take(new Rotations.Step(session, advanced, succession))
                .map(account -> new Rotation(account, advanced, advanced.newestToken(), now));
    }

    private Optional<Rotation> turn(AccountId holder, TokenId id, Client client) {
        Optional<Account> account = accounts.lock(holder);
        return account.flatMap(
                locked -> sessions.find(id.session()).flatMap(session -> turn(locked, session, id, client)));
    }

    private Optional<Rotation> turn(Account account, Session session, TokenId id, Client client) {
        Instant now = clock.instant();
        Supplier<RefreshDecision.History> history =
                () -> new RefreshDecision.History(successions.find(id), lost.latest(session.id()));
        return switch (RefreshDecision.of(id, session, history, lost.window(), now)) {
            case RefreshDecision.SessionOver over -> Optional.empty();
            case RefreshDecision.Repeat(TokenId successor, Instant at) ->
                Optional.of(new Rotation(account, session, successor, at));
            case RefreshDecision.Rotate(Succession succession) -> {
                successions.add(succession);
                yield Optional.of(advance(account, session, now, client));
            }
            case RefreshDecision.Retry retry -> {
                lost.note(retry, session, client);
                yield Optional.of(advance(account, session, now, client));
            }
            case RefreshDecision.Replay replay -> {
                revoker.atOnce(session);
                audit.record(Action.REFRESH_TOKEN_REPLAYED, account.id(), new Actor(null, client), "");
                yield Optional.empty();
            }
        };
    }

    private Rotation advance(Account account, Session session, Instant now, Client client) {
        Session advanced = advanced(session, now, client);
        sessions.save(advanced);
        return new Rotation(account, advanced, advanced.newestToken(), now);
    }

    private Session advanced(Session session, Instant now, Client client) {
        // Never earlier than before, even if the setting shrank: older access tokens count on that end.
        Instant end = Collections.max(List.of(
                session.lifespan().expiresAt(),
                terms.idleEnd(now, session.lifespan().renewableUntil())));
        return session.advance(now, end, client);
    }

    private Refreshed sign(Rotation turn) {
        Session session = turn.session();

        return new Refreshed(
                turn.account(), tokens.grant(turn.claims(terms), session.proofs(), requireNonNull(session.digest())));
    }
}
