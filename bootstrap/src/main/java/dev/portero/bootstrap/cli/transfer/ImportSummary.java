package dev.portero.bootstrap.cli.transfer;

import dev.portero.adapters.files.Findings;
import dev.portero.application.feature.transfer.ImportTotals;
import dev.portero.application.feature.transfer.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The report at the end of an import. */
final class ImportSummary {
    private ImportSummary() {}

    static String of(ImportTotals totals, Findings findings) {
        List<String> lines = new ArrayList<>(List.of(
                totals.imported() + " imported, " + totals.skipped() + " skipped, " + totals.refused() + " refused.",
                "System: " + findings.system() + ".",
                "Columns used: " + list(findings.used()) + ".",
                "Columns ignored: " + list(findings.ignored()) + ".",
                "Of the imported: " + totals.count(Trait.BLOCKED) + " blocked, " + totals.count(Trait.UNVERIFIED)
                        + " unverified, " + totals.count(Trait.SECOND_FACTOR) + " with a second factor, "
                        + totals.count(Trait.NO_PASSWORD) + " without a password."));
        for (Trait trait : Trait.values()) {
            if (totals.count(trait) > 0) {
                remark(trait).ifPresent(text -> lines.add(text + ": " + totals.count(trait) + "."));
            }
        }
        if (totals.differing() > 0) {
            lines.add("Skipped rows that differ from their accounts, which stay as they are: " + totals.differing()
                    + ".");
        }
        lines.addAll(findings.notes());
        return String.join(System.lineSeparator(), lines);
    }

    private static Optional<String> remark(Trait trait) {
        return Optional.ofNullable(
                switch (trait) {
                    case BLOCKED, SECOND_FACTOR, NO_PASSWORD -> null;
                    case UNVERIFIED -> "Imported with an address that is yet to be verified";
                    case ADMINISTRATOR -> "Imported as administrators";
                    case DEMOTED -> "Administrators who were imported as ordinary users, for want of --promote-admins";
                    case FACTOR_REPLACED -> "Given the mailed second factor, since their own could not be carried over";
                    case FACTOR_UNCONFIRMED ->
                        "Imported without a second factor that was never confirmed (if none needed confirming, give --ignore-column two_factor_confirmed_at)";
                    case PASSWORD_WAS_TEMPORARY -> "Imported with a password that they were due to change";
                    case SEALED_ELSEWHERE ->
                        "With an app or a hash that was sealed under another secret, and works only under that one";
                });
    }

    private static String list(List<String> columns) {
        return columns.isEmpty() ? "none" : String.join(", ", columns);
    }
}
