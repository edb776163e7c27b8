package dev.portero.bootstrap.cli;

import dev.portero.adapters.jdbc.Database;
import dev.portero.bootstrap.wiring.Infrastructure;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copies the SQLite database to a new file, while the server runs.")
final class Backup extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private String file = "";

    @Override
    public void run() {
        Database.backUp(Infrastructure.databaseSettings(root().settings()), Path.of(file));
        say("Wrote " + file
                + ". It opens only with this deployment's secret, which is not in it: keep a copy of that too.");
    }
}
