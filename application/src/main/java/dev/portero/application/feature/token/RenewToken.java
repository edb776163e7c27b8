package dev.portero.application.feature.token;

import dev.portero.application.account.Accounts;
import dev.portero.application.session.Blacklist;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Claims;
import dev.portero.application.session.IssuedTokens;
import dev.portero.application.session.Sessions;
import dev.portero.application.session.Successions;
import dev.portero.application.session.TokenSigner;
import dev.portero.application.session.TokenTerms;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.RenewalDecision;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenForm;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Replaces a renewable token, on request or because it has expired. A token has one successor. */
public final class RenewToken {
    public sealed interface Result {}

    public record Renewed(IssuedTokens successor) implements Result {}

    /** The token is in its grace after a sign-out: it authenticates, but has no successor. */
    public record SignedOut() implements Result {}

    public record Refused() implements Result {}

    private final Transactions transactions;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Successions successions;
    private final Blacklist blacklist;
    private final TokenSigner signer;
    private final TokenTerms.Renewable terms;
    private final Clock clock;

    RenewToken(
            Transactions transactions,
            Accounts accounts,
            Sessions sessions,
            Successions successions,
            Blacklist blacklist,
            TokenSigner signer,
            TokenTerms.Renewable terms,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.sessions = sessions;
        this.successions = successions;
        this.blacklist = blacklist;
        this.signer = signer;
        this.terms = terms;
        this.clock = clock;
    }

    public Result renew(Caller caller) {
        // A read first, so that dead tokens cannot queue for the write lock.
        if (renewableSession(caller).isEmpty()) {
            return new Refused();
        }
        return transactions.call(() -> accounts.lock(caller.account())
                .flatMap(account -> renewableSession(caller).map(session -> renew(caller, account, session)))
                .orElseGet(Refused::new));
    }

    /** Whether {@link #renew} would serve the token. It writes nothing. */
    boolean wouldServe(Caller caller) {
        return renewableSession(caller)
                .filter(session -> !(decide(caller, session, clock.instant()) instanceof RenewalDecision.Refuse))
                .isPresent();
    }

    private RenewalDecision decide(Caller caller, Session session, Instant now) {
        return RenewalDecision.of(caller.token(), session, successions.find(caller.token()), now);
    }

    private Optional<Session> renewableSession(Caller caller) {
        return sessions.find(caller.token().session())
                .filter(session -> session.form() == TokenForm.RENEWABLE
                        && session.account().equals(caller.account())
                        && !session.lifespan().isOver(clock.instant()));
    }

    private Result renew(Caller caller, Account account, Session session) {
        Instant now = clock.instant();
        return switch (decide(caller, session, now)) {
            case RenewalDecision.Renew renew -> successor(caller, account, retire(caller, session, now));
            case RenewalDecision.Repeat(Succession earlier) -> successor(caller, account, earlier);
            case RenewalDecision.SignedOut signedOut -> new SignedOut();
            case RenewalDecision.Refuse refuse -> new Refused();
        };
    }

    private Result successor(Caller caller, Account account, Succession succession) {
        Claims claims = Claims.of(caller.token().next(), account, succession.at(), terms.lifetime());
        return new Renewed(new IssuedTokens(signer.sign(claims, Map.of()), terms.lifetime(), claims.expiresAt()));
    }

    private Succession retire(Caller caller, Session session, Instant now) {
        Succession succession = new Succession(caller.token(), now, now.plus(terms.grace()));
        successions.add(succession);
        sessions.save(session.advance(
                now,
                latest(session.lifespan().expiresAt(), succession.graceEnds().plus(terms.lifetime())),
                caller.client()));
        // Once the token has expired the session's generation refuses it, so the entry need not last longer.
        blacklist.add(new Revocation(
                Revocation.keyOf(caller.token()),
                succession.graceEnds(),
                latest(caller.tokenExpiresAt(), succession.graceEnds())));
        return succession;
    }

    private static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
