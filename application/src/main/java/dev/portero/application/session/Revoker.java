package dev.portero.application.session;

import static java.util.Objects.requireNonNull;

import dev.portero.application.code.SecretStore;
import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.SessionKind;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ends the sessions and the pending secrets of a locked account. */
public final class Revoker {
    private final Sessions sessions;
    private final Blacklist blacklist;
    private final SecretStore secrets;
    private final Events events;

    public Revoker(Sessions sessions, Blacklist blacklist, SecretStore secrets, Events events) {
        this.sessions = sessions;
        this.blacklist = blacklist;
        this.secrets = secrets;
        this.events = events;
    }

    /** Sessions end at once, those in their grace too. A rule for {@code ONE} or {@code OTHERS} needs the named session. */
    public void apply(RevocationRule rule, AccountId account, @Nullable SessionId named) {
        switch (rule.sessions()) {
            case NONE -> {}
            case ONE -> sessions.find(requireNonNull(named)).ifPresent(this::atOnce);
            case OTHERS -> {
                SessionId kept = requireNonNull(named);
                allOf(account, session -> !session.id().equals(kept));
            }
            case ALL -> allOf(account, session -> true);
        }
        if (rule.secrets() != RevocationRule.Secrets.NONE) {
            secrets.remove(account, rule.secrets().purposes());
        }
    }

    public void atOnce(Session session) {
        atOnce(List.of(session));
    }

    public void atOnce(List<Session> ended) {
        if (ended.isEmpty()) {
            return;
        }
        events.publish(new Event.SessionsEnding(ended));
        ended.forEach(session -> sessions.remove(session.id()));
        blacklist.addAll(ended.stream()
                .filter(session -> SessionKind.of(session).hasSignedTokens())
                .map(session -> revocation(session, Revocation.AT_ONCE))
                .toList());
    }

    /** The session stays stored through its grace, so that a reset can still cut that short. */
    public void at(Session session, Instant end) {
        events.publish(new Event.SessionsEnding(List.of(session)));
        sessions.save(session.closeAt(end));
        blacklist.add(revocation(session, end));
    }

    private void allOf(AccountId account, Predicate<Session> chosen) {
        SessionPages.of(sessions, account, null)
                .forEach(page -> atOnce(page.stream().filter(chosen).toList()));
    }

    private static Revocation revocation(Session session, Instant from) {
        return new Revocation(
                Revocation.keyOf(session.id()), from, session.lifespan().expiresAt());
    }
}
