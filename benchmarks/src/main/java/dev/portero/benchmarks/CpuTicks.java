package dev.portero.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The machine's processor time so far. What a hypervisor gave to others tells a noisy figure from a slow program. */
record CpuTicks(long all, long stolen) {
    /** The columns of /proc/stat from user to steal. Those after them are already counted in these. */
    private static final int COLUMNS = 8;

    static CpuTicks now() {
        try {
            long[] ticks = Stream.of(
                            Files.readAllLines(Path.of("/proc/stat")).getFirst().split(" +", -1))
                    .skip(1)
                    .limit(COLUMNS)
                    .mapToLong(Long::parseLong)
                    .toArray();
            return new CpuTicks(LongStream.of(ticks).sum(), ticks[COLUMNS - 1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long percentStolenSince(CpuTicks earlier) {
        return Math.round(100.0 * (double) (stolen - earlier.stolen) / (double) (all - earlier.all));
    }
}
