package dev.portero.bootstrap.cli.transfer;

import dev.portero.application.feature.transfer.ImportReport;
import dev.portero.application.feature.transfer.ImportTotals;
import dev.portero.application.feature.transfer.Trait;
import dev.portero.domain.account.EmailAddress;
import java.io.PrintWriter;

/** Prints the rows that are left out and the administrators as they come, and how far a long import is. */
final class ImportProgress implements ImportReport {
    private static final int STEP = 10_000;

    private final PrintWriter err;
    private long shown;

    ImportProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void refused(long line, String reason) {
        err.println("line " + line + ": " + reason);
    }

    @Override
    public void skipped(long line, String reason) {
        err.println("line " + line + ": skipped: " + reason);
    }

    @Override
    public void imported(long line, EmailAddress email, Trait trait) {
        if (trait == Trait.ADMINISTRATOR) {
            err.println("line " + line + ": " + email + " comes in as an administrator");
        } else if (trait == Trait.DEMOTED) {
            err.println("line " + line + ": " + email + " was an administrator, and comes in as an ordinary user");
        }
    }

    @Override
    public void progressed(ImportTotals soFar, long rows) {
        if (soFar.rows() >= shown + STEP) {
            shown = soFar.rows();
            err.println(shown + " of " + rows + " rows (" + 100 * shown / Math.max(shown, rows) + "%)");
        }
    }
}
