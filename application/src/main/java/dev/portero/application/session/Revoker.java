package dev.portero.application.session;

import dev.portero.application.code.SecretStore;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenForm;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Ends the sessions of a locked account. */
public final class Revoker {
    /** What a session could have started, and that would let its holder back in. */
    private static final Set<Purpose> HALF_DONE = Set.of(Purpose.CHALLENGE, Purpose.SIGN_IN, Purpose.CHANGE_ADDRESS);

    private final Sessions sessions;
    private final Blacklist blacklist;
    private final SecretStore secrets;
    private final List<SessionObserver> observers = new CopyOnWriteArrayList<>();

    public Revoker(Sessions sessions, Blacklist blacklist, SecretStore secrets) {
        this.sessions = sessions;
        this.blacklist = blacklist;
        this.secrets = secrets;
    }

    public void observe(SessionObserver observer) {
        observers.add(observer);
    }

    /** Ends every session at once, those in their grace too, and voids every pending secret. */
    public void everything(AccountId account) {
        allOf(account, session -> true);
        secrets.remove(account, EnumSet.allOf(Purpose.class));
    }

    public void sessions(AccountId account) {
        allOf(account, session -> true);
        secrets.remove(account, HALF_DONE);
    }

    /** Ends the caller's other sessions, and any sign-in or change of address that is half done. */
    public void others(Caller caller) {
        allOf(caller.account(), session -> !session.id().equals(caller.token().session()));
        secrets.remove(caller.account(), HALF_DONE);
        observers.forEach(observer -> observer.spared(caller.token().session()));
    }

    public void atOnce(Session session) {
        atOnce(List.of(session));
    }

    private void allOf(AccountId account, Predicate<Session> chosen) {
        SessionPages.of(sessions, account, null)
                .forEach(page -> atOnce(page.stream().filter(chosen).toList()));
    }

    private void atOnce(List<Session> chosen) {
        List<Session> ended = Stream.concat(
                        chosen.stream(), observers.stream().flatMap(observer -> observer.dependents(chosen).stream()))
                .distinct()
                .toList();
        observers.forEach(observer -> observer.ending(ended));
        ended.forEach(session -> sessions.remove(session.id()));
        blacklist.addAll(ended.stream()
                .filter(session -> session.form() != TokenForm.OPAQUE)
                .map(session -> revocation(session, Revocation.AT_ONCE))
                .toList());
    }

    /** The session stays stored through its grace, so that a reset can still cut that short. */
    public void at(Session session, Instant end) {
        sessions.save(session.closeAt(end));
        blacklist.add(revocation(session, end));
    }

    private static Revocation revocation(Session session, Instant from) {
        return new Revocation(
                Revocation.keyOf(session.id()), from, session.lifespan().expiresAt());
    }
}
