package dev.portero.application.transfer;

/** What becomes of one row. */
sealed interface Fate {
    record Admitted(Newcomer newcomer) implements Fate {}

    record Present() implements Fate {}

    record Declined(long line, String reason) implements Fate {}
}
