package dev.portero.benchmarks;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a process and its descendants have used, as Linux reports it. */
record Usage(ProcessHandle root) {
    private static final long MICROS_PER_TICK = 10_000;

    /** Children that have ended count too, since PostgreSQL's come and go. */
    long processorMicros() {
        return folders().mapToLong(folder -> micros(folder, 4)).sum();
    }

    long compilerMicros() {
        return folders()
                .flatMap(folder -> Stream.of(
                        requireNonNullElse(folder.resolve("task").toFile().listFiles(), new File[0])))
                .map(File::toPath)
                .filter(thread -> read(thread.resolve("comm")).contains("CompilerThre"))
                .mapToLong(thread -> micros(thread, 2))
                .sum();
    }

    /** Of the threads that serve requests and hash, to the nanosecond. The compilers and the collector are left out. */
    long requestNanos() {
        return Stream.of(requireNonNullElse(new File("/proc/" + root.pid() + "/task").listFiles(), new File[0]))
                .map(File::toPath)
                .filter(thread -> read(thread.resolve("comm")).matches("(?s)(ForkJoinPool|hash-).*"))
                .map(thread -> read(thread.resolve("schedstat")))
                .filter(figures -> !figures.isEmpty())
                .mapToLong(figures -> Long.parseLong(figures.substring(0, figures.indexOf(' '))))
                .sum();
    }

    double residentMegabytes() {
        return folders()
                .flatMap(folder -> read(folder.resolve("status")).lines())
                .filter(line -> line.startsWith("VmRSS"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6)
                .sum();
    }

    private Stream<Path> folders() {
        return Stream.concat(Stream.of(root), root.descendants()).map(process -> Path.of("/proc/" + process.pid()));
    }

    /** After the name, the twelfth field on are the user and system time, and then those of ended children. */
    private static long micros(Path folder, int fields) {
        String stat = read(folder.resolve("stat"));
        return MICROS_PER_TICK
                * Stream.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1))
                        .skip(11)
                        .limit(fields)
                        .mapToLong(Long::parseLong)
                        .sum();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException justEnded) {
            return "";
        }
    }
}
