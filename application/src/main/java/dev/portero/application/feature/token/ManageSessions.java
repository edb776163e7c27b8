package dev.portero.application.feature.token;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.session.Caller;
import dev.portero.application.session.SessionEnded;
import dev.portero.application.session.SessionPages;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists and ends an account's sessions, of whichever API. */
public final class ManageSessions {
    public enum Ending {
        ENDED,
        NOT_FOUND,
        SIGN_IN_AGAIN
    }

    private final AccountChanges changes;
    private final ProveOwnership ownership;
    private final Sessions sessions;

    ManageSessions(AccountChanges changes, ProveOwnership ownership, Sessions sessions) {
        this.changes = changes;
        this.ownership = ownership;
        this.sessions = sessions;
    }

    /** Newest first, in pages that may be short or empty. */
    public Stream<List<Session>> open(AccountId account, Sessions.@Nullable Position after) {
        Instant now = changes.now();
        return SessionPages.of(sessions, account, after)
                .map(page -> page.stream()
                        .filter(session -> !session.lifespan().isOver(now)
                                && !session.lifespan().isSignedOut())
                        .toList());
    }

    /** Finds only the caller's own sessions. */
    public Ending end(Caller caller, SessionId id) {
        return changes.ofCaller(caller, account -> {
            if (sessions.find(id)
                    .filter(session -> session.account().equals(account.id()))
                    .isEmpty()) {
                return Ending.NOT_FOUND;
            }
            if (!id.equals(caller.token().session()) && mustSignInAgain(caller)) {
                return Ending.SIGN_IN_AGAIN;
            }

            changes.announce(
                    account,
                    caller.actor(),
                    Effects.of(Action.SESSIONS_ENDED, "one")
                            .under(RevocationRule.ENDING_ONE_SESSION)
                            .about(id));
            return Ending.ENDED;
        });
    }

    public Ending endOthers(Caller caller) {
        return changes.ofCaller(caller, account -> {
            if (mustSignInAgain(caller)) {
                return Ending.SIGN_IN_AGAIN;
            }
            changes.announce(
                    account,
                    caller.actor(),
                    Effects.of(Action.SESSIONS_ENDED, "others")
                            .under(RevocationRule.ENDING_OTHER_SESSIONS)
                            .by(caller));
            return Ending.ENDED;
        });
    }

    private boolean mustSignInAgain(Caller caller) {
        return ownership.mustSignInAgain(sessions.find(caller.token().session()).orElseThrow(SessionEnded::new));
    }

    /** Empty if there is no such account. */
    public Optional<Account> endAll(AccountId id, Actor actor) {
        return changes.ofAccount(
                id, account -> changes.announce(account, actor, Effects.of(Action.SESSIONS_ENDED, "all")));
    }
}
