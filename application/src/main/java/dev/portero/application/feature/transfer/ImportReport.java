package dev.portero.application.feature.transfer;

import dev.portero.domain.account.EmailAddress;

/** Hears how an import is going. */
public interface ImportReport {
    void refused(long line, String reason);

    /** A row that is left out on purpose, although it is not the same as an account that is there. */
    void skipped(long line, String reason);

    void imported(long line, EmailAddress email, Trait trait);

    void progressed(ImportTotals soFar, long rows);
}
