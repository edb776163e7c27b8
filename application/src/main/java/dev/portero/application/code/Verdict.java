package dev.portero.application.code;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;

/** What a presented secret turned out to be. */
public sealed interface Verdict {
    /** The account is locked for the rest of the transaction. */
    record Right(Account account, EmailAddress sentTo) implements Verdict {}

    enum Miss implements Verdict {
        /** Not the live secret, or there is no such account. */
        WRONG,
        /** The right link token, too late. */
        EXPIRED,
        /** Nothing to compare with: never issued, spent, expired, or out of tries. */
        NONE_LIVE
    }
}
