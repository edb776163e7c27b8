package dev.portero.bootstrap.fuzz;

import java.io.IOException;
import java.util.Locale;

/** What {@code .ci/fuzz} hands to Jazzer. */
public final class FuzzTarget {
    private static final Parser PARSER =
            Parser.valueOf(System.getProperty("parser").toUpperCase(Locale.ROOT));

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        PARSER.parse(input);
    }
}
