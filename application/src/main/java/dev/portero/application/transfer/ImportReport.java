package dev.portero.application.transfer;

/** Hears how an import is going. */
public interface ImportReport {
    void refused(long line, String reason);

    void progressed(ImportTotals soFar, long rows);
}
