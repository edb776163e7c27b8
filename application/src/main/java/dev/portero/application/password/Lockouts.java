package dev.portero.application.password;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.password.Lockout;
import java.time.Instant;

/** Stores runs of wrong passwords by subject: an account, or an address that has none. */
public interface Lockouts extends Sweepable {
    static String subjectOf(AccountId account) {
        return "account " + account;
    }

    Lockout find(String subject);

    /** Holds the subject against other transactions, even if nothing is stored for it yet. */
    Lockout lock(String subject);

    void save(String subject, Lockout lockout, Instant forgetAt);

    void clear(String subject);
}
