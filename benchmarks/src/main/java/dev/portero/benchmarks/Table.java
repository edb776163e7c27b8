package dev.portero.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table of {@code docs/performance.md}. Its rows are printed as they are measured. */
final class Table {
    private static final Path PAGE = Path.of("docs/performance.md");

    private final String name;
    private final StringBuilder text = new StringBuilder();

    Table(String name, String ours, String theirs) {
        this(name, List.of("Work", ours, theirs, "Ratio", "Target"));
    }

    Table(String name, List<String> headings) {
        this.name = name;
        line(headings.toArray(String[]::new));
        line(Collections.nCopies(headings.size(), "---").toArray(String[]::new));
    }

    void rates(String work, Pairs<Sample> pairs, Target target) {
        add(work, rate(pairs.ours()), rate(pairs.theirs()), pairs.ratio(Sample::rate), target);
    }

    void add(String work, String ours, String theirs, Spread ratio, Target target) {
        line(work, ours, theirs, ratio.toString(), target.verdict(ratio.median()));
    }

    void note(String work, String ours, String theirs) {
        line(work, ours, theirs, "", "");
    }

    private static String rate(List<Sample> side) {
        double rate = Pairs.median(side, Sample::rate);
        return Report.format(
                rate < 200 ? "%.1f/s, %,.0f µs" : "%,.0f/s, %,.0f µs",
                rate,
                Pairs.median(side, Sample::processorMicros));
    }

    void line(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |";
        System.out.println(row);
        text.append(row).append('\n');
    }

    /** Replaces the rows that follow the comment with this table's name. */
    void publish() throws IOException {
        String marker = "<!-- benchmarks/run writes this table: " + name + " -->\n\n";
        Matcher old = Pattern.compile(Pattern.quote(marker) + "(\\|.*\\n)*").matcher(Files.readString(PAGE));
        if (!old.find()) {
            throw new IOException(PAGE + " has no place for the table " + name);
        }
        Files.writeString(PAGE, old.replaceFirst(Matcher.quoteReplacement(marker + text)));
    }
}
