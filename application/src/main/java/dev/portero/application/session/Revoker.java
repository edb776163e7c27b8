package dev.portero.application.session;

import dev.portero.application.code.SecretStore;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenForm;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;

/** Ends the sessions of a locked account. */
public final class Revoker {
    private final Sessions sessions;
    private final Blacklist blacklist;
    private final SecretStore secrets;

    public Revoker(Sessions sessions, Blacklist blacklist, SecretStore secrets) {
        this.sessions = sessions;
        this.blacklist = blacklist;
        this.secrets = secrets;
    }

    /** Ends every session at once, those in their grace too, and voids every pending secret. */
    public void everything(AccountId account) {
        sessions(account);
        secrets.remove(account, EnumSet.allOf(Purpose.class));
    }

    public void sessions(AccountId account) {
        sessions.of(account).forEach(this::atOnce);
    }

    /** Ends the caller's other sessions, and any sign-in that is half done. */
    public void others(Caller caller) {
        sessions.of(caller.account()).stream()
                .filter(session -> !session.id().equals(caller.token().session()))
                .forEach(this::atOnce);
        secrets.remove(caller.account(), Set.of(Purpose.CHALLENGE, Purpose.SIGN_IN));
    }

    void atOnce(Session session) {
        sessions.remove(session.id());
        if (session.form() != TokenForm.OPAQUE) {
            list(session, Revocation.AT_ONCE);
        }
    }

    /** The session stays stored through its grace, so that a reset can still cut that short. */
    void at(Session session, Instant end) {
        sessions.save(session.closeAt(end));
        list(session, end);
    }

    private void list(Session session, Instant from) {
        blacklist.add(new Revocation(
                Revocation.keyOf(session.id()), from, session.lifespan().expiresAt()));
    }
}
