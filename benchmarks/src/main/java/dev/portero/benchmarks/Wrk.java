package dev.portero.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The load: one wrk thread with a fixed number of connections, for a fixed time. */
record Wrk(Duration window, Duration leastWarmUp) {
    /** Compiling competes with the load for the cores, and on a noisy machine a climb can look flat for a while. */
    static final Wrk WARM = new Wrk(Duration.ofSeconds(10), Duration.ofSeconds(90));
    /** Keycloak's rates climb slowly and unevenly for minutes. Both servers get this long beside each other. */
    static final Wrk LONG_WARM = new Wrk(Duration.ofSeconds(15), Duration.ofMinutes(4));

    static final int CONNECTIONS = 16;

    private static final Duration MEASURED = Duration.ofSeconds(20);
    private static final Duration MOST_WARM_UP = Duration.ofMinutes(8);
    private static final int WINDOWS_COMPARED = 3;
    private static final double STILL_RISING = 1.03;

    /** Warms until the last three windows are no better than the three before, then measures and prints. */
    Measurement measure(String name, Workload work) {
        List<Double> rates = new ArrayList<>();
        Duration warmed = Duration.ZERO;
        while (warmed.compareTo(MOST_WARM_UP) < 0 && (warmed.compareTo(leastWarmUp) < 0 || isRising(rates))) {
            rates.add(run(work, CONNECTIONS, window).rate());
            warmed = warmed.plus(window);
        }
        CpuTicks before = CpuTicks.now();
        Measurement measured = run(work, CONNECTIONS, MEASURED);
        String stolen = "; " + CpuTicks.now().percentStolenSince(before) + "% stolen";
        Report.line(
                name,
                measured + stolen + "; warmed " + warmed.toSeconds() + " s"
                        + (isRising(rates) ? ", and STILL RISING" : ""));
        return measured;
    }

    private static boolean isRising(List<Double> rates) {
        int size = rates.size();
        return size < 2 * WINDOWS_COMPARED
                || sum(rates.subList(size - WINDOWS_COMPARED, size))
                        > STILL_RISING * sum(rates.subList(size - 2 * WINDOWS_COMPARED, size - WINDOWS_COMPARED));
    }

    private static double sum(List<Double> rates) {
        return rates.stream().mapToDouble(Double::doubleValue).sum();
    }

    static Measurement run(Workload work, int connections, Duration time) {
        String output = Programs.output(new ProcessBuilder(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + time.toSeconds() + "s",
                "--timeout",
                "30s",
                "-s",
                "benchmarks/load.lua",
                "http://127.0.0.1:" + work.port(),
                "--",
                work.lines().toString(),
                work.method(),
                work.path(),
                work.contentType(),
                work.body(),
                Integer.toString(work.status()),
                work.expected(),
                work.rotating() ? "rotate" : "repeat"));
        long[] figures = output.lines()
                .filter(line -> line.startsWith("RESULT "))
                .flatMap(line -> Stream.of(line.split(" ", -1)).skip(1))
                .mapToLong(Long::parseLong)
                .toArray();
        if (figures.length == 0) {
            throw new IllegalStateException("wrk gave no result:\n" + output);
        }
        return new Measurement(
                figures[0] * 1e6 / (double) figures[3],
                figures[1],
                figures[2],
                (double) figures[4] / 1e3,
                (double) figures[5] / 1e3);
    }
}
