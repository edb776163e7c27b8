package dev.portero.bootstrap.cli.transfer;

import dev.portero.adapters.files.AccountFile;
import dev.portero.adapters.files.table.UnusableFile;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.transfer.ImportAccounts;
import dev.portero.application.feature.transfer.ImportTotals;
import dev.portero.application.feature.transfer.TryPassword;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.password.Password;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Adds the users of another system, or an export of Portero's. Safe to run again.")
public final class UserImport extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "CSV, JSON, JSON Lines, a SQL dump, a SQLite file or an .xlsx workbook.")
    private Path file = Path.of("");

    @Option(names = "--dry-run", description = "Reports what would happen, and writes nothing.")
    private boolean dryRun;

    @Option(
            names = "--try-password",
            paramLabel = "EMAIL",
            description = "Imports nothing, but checks a password from standard input against this user's row.")
    private @Nullable String tried;

    @Option(
            names = "--restore-deleted",
            description =
                    "Also imports the rows whose id or address was that of an account that has been deleted or has moved.")
    private boolean restoreDeleted;

    @Mixin
    private FileOptions options = new FileOptions();

    @Mixin
    private KeyOptions keys = new KeyOptions();

    @Override
    public void run() {
        try (AccountFile source = AccountFile.open(
                file, options.with(keys.keys()), surroundings().clock().instant())) {
            surroundings().err().println("Reading the file as " + source.readAs() + ".");
            String address = tried;
            withFeaturesOnNewData(features -> {
                if (address == null) {
                    importFrom(source, features.transfer().importAccounts());
                } else {
                    tryPassword(
                            source,
                            EmailAddress.parse(address),
                            features.transfer().tryPassword());
                }
            });
        } catch (UnusableFile e) {
            throw new CommandFailed(file + ": " + e.getMessage(), e);
        }
    }

    private void importFrom(AccountFile source, ImportAccounts importAccounts) {
        ImportTotals totals = importAccounts.importFrom(
                source,
                dryRun ? ImportAccounts.Mode.DRY_RUN : ImportAccounts.Mode.WRITE,
                restoreDeleted ? ImportAccounts.Deleted.RESTORE : ImportAccounts.Deleted.LEAVE,
                new ImportProgress(surroundings().err()),
                Actor.OPERATOR);
        say((dryRun ? "Dry run, nothing written: " : "") + ImportSummary.of(totals, source.findings()));
        if (totals.refused() > 0) {
            throw new CommandFailed("correct the refused rows and import the file again");
        }
    }

    private void tryPassword(AccountFile source, EmailAddress email, TryPassword trial) {
        surroundings().err().println("Reading the password of " + email + " from standard input.");
        trial.objection(source, email, new Password(readPassword())).ifPresent(reason -> {
            throw new CommandFailed(reason);
        });
        say("The password matches, so it will work after the import. Nothing was imported.");
    }
}
