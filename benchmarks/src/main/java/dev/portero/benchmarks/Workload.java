package dev.portero.benchmarks;

import java.nio.file.Path;

/**
 * One kind of request, as {@code load.lua} takes it.
 *
 * @param lines a file with one account or token per line
 * @param expected text in a right answer's body, or the name of one of its headers
 */
record Workload(
        int port,
        Path lines,
        String method,
        String path,
        String contentType,
        String body,
        int status,
        String expected,
        boolean rotating) {

    static Workload bearer(int port, Path tokens, String path, String expected) {
        return new Workload(port, tokens, "GET", path, "", "", 200, expected, false);
    }
}
