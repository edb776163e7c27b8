package dev.portero.application.feature.transfer;

import dev.portero.application.transfer.Newcomer;
import dev.portero.domain.account.Account;

/** What becomes of one row. */
sealed interface Fate {
    record Admitted(long line, Newcomer newcomer) implements Fate {}

    record Present(long line, Newcomer newcomer, Account account, boolean hasItsIdentities) implements Fate {}

    /** Its account was here, and has been deleted or moved since. */
    record Gone(long line, String reason) implements Fate {}

    record Declined(long line, String reason) implements Fate {}
}
