package dev.portero.application.admin;

import dev.portero.domain.account.Account;

/** What came of an administrator's change to an account. */
public sealed interface Change {
    record Done(Account account) implements Change {}

    enum Refused implements Change {
        NOT_FOUND,
        /** Nobody would be left to administer the service. */
        LAST_ADMINISTRATOR
    }
}
