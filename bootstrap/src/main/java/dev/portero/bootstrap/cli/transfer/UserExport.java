package dev.portero.bootstrap.cli.transfer;

import dev.portero.adapters.files.export.AccountWriter;
import dev.portero.adapters.files.export.ExportFile;
import dev.portero.adapters.files.export.FileFormat;
import dev.portero.adapters.files.table.UnusableFile;
import dev.portero.application.feature.transfer.ExportAccounts;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.domain.account.AccountId;
import java.nio.file.Path;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes every account, password hashes included, in a form that import reads.")
public final class UserExport extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Made readable by its owner alone. Default: standard output.")
    private @Nullable Path file;

    @Option(
            names = "--format",
            paramLabel = "csv|json|jsonl",
            description = "Default: the file's extension, or csv on standard output.")
    private @Nullable FileFormat format;

    @Override
    public void run() {
        FileFormat chosen = chosenFormat();
        try {
            withFeatures(features -> write(features.transfer().exportAccounts(), chosen));
        } catch (UnusableFile e) {
            throw new CommandFailed(file + ": " + e.getMessage(), e);
        }
    }

    private void write(ExportAccounts export, FileFormat chosen) {
        export.idsAtRisk().stream()
                .min(Comparator.comparingLong(AccountId::value))
                .ifPresent(
                        id -> surroundings()
                                .err()
                                .println(
                                        "Warning: account " + id
                                                + " was deleted and is newer than every account in the export. A new database would"
                                                + " give its id to someone else. To prevent that, create an account here and export again."));
        if (file != null) {
            say("Exported " + ExportFile.write(file, chosen, export::exportTo) + " accounts to " + file + ".");
            return;
        }
        AccountWriter.write(surroundings().out(), chosen, export::exportTo);
        if (surroundings().out().checkError()) {
            throw new CommandFailed("standard output did not take the whole export");
        }
    }

    private FileFormat chosenFormat() {
        if (format != null) {
            return format;
        }
        return file == null
                ? FileFormat.CSV
                : FileFormat.byExtension(file)
                        .orElseThrow(() -> new CommandFailed("name the file .csv, .json or .jsonl, or give --format"));
    }
}
