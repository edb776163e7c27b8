package dev.portero.application.feature.admin;

import dev.portero.domain.account.Account;
import java.util.Optional;

/** What came of an administrator's change to an account. */
public sealed interface Change extends AdminOutcome {
    static Change of(Optional<Account> found) {
        return found.<Change>map(Done::new).orElse(Refused.NOT_FOUND);
    }

    record Done(Account account) implements Change {}

    enum Refused implements Change {
        NOT_FOUND,
        /** Nobody would be left to administer the service. */
        LAST_ADMINISTRATOR
    }
}
