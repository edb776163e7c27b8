package dev.portero.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the parts that the arguments name, or all, and writes their tables into the docs. {@code scale} includes {@code sqlite}. */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("keycloak", "sqlite", "scale", "timing", "import", "shapes", "webhooks");

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        List<String> named = new ArrayList<>(List.of(arguments));
        Pace pace = named.remove("--quick") ? Pace.QUICK : Pace.FULL;
        List<String> parts = named.isEmpty() ? PARTS : named;
        if (!PARTS.containsAll(parts)) {
            System.err.println("benchmarks: the parts are " + String.join(", ", PARTS));
            System.exit(2);
        }
        // Beside the build and not in /tmp, which may be memory and would make commits look free.
        Path folder = Files.createTempDirectory(Path.of("benchmarks/target").toAbsolutePath(), "run");
        Report.line("Machine", Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version());
        try {
            if (parts.contains("keycloak")) {
                publish(BesideKeycloak.run(folder, pace), pace);
            }
            if (parts.contains("sqlite") || parts.contains("scale")) {
                publish(OnSqlite.run(folder, pace, parts.contains("scale")), pace);
            }
            if (parts.contains("import")) {
                MillionRows.run(folder);
            }
            if (parts.contains("shapes")) {
                publish(List.of(WorstShapes.run(folder)), pace);
            }
            if (parts.contains("webhooks")) {
                publish(List.of(Backlogs.run(folder)), pace);
            }
            if (parts.contains("timing")) {
                WhoExists.run(folder);
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void publish(List<Table> tables, Pace pace) throws IOException {
        if (pace.equals(Pace.FULL)) {
            for (Table table : tables) {
                table.publish();
            }
        }
    }
}
