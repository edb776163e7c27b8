package dev.portero.application.feature.transfer;

import dev.portero.application.transfer.Newcomer;
import dev.portero.domain.account.Account;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the fates of one import, and tells the report of those that someone should look at. */
final class Tally {
    private final Secrets secrets;
    private final ImportReport report;
    private final Map<Trait, Long> traits = new EnumMap<>(Trait.class);
    private long imported;
    private long skipped;
    private long refused;
    private long differing;

    Tally(Secrets secrets, ImportReport report) {
        this.secrets = secrets;
        this.report = report;
    }

    void count(Fate fate) {
        switch (fate) {
            case Fate.Admitted(long line, Newcomer newcomer) -> {
                imported++;
                for (Trait trait : Trait.values()) {
                    if (trait.describes(newcomer, secrets)) {
                        traits.merge(trait, 1L, Long::sum);
                        report.imported(line, newcomer.contact().email(), trait);
                    }
                }
            }
            case Fate.Present(long line, Newcomer newcomer, Account account, boolean hasItsIdentities) -> {
                skipped++;
                List<String> differences = new Differences(secrets).between(newcomer, account, hasItsIdentities);
                if (!differences.isEmpty()) {
                    differing++;
                    report.skipped(
                            line,
                            "the row differs from the account of " + account.email() + ": "
                                    + String.join(", ", differences));
                }
            }
            case Fate.Gone(long line, String reason) -> {
                skipped++;
                report.skipped(line, reason);
            }
            case Fate.Declined(long line, String reason) -> {
                refused++;
                report.refused(line, reason);
            }
        }
    }

    ImportTotals totals() {
        return new ImportTotals(imported, skipped, refused, differing, Map.copyOf(traits));
    }
}
