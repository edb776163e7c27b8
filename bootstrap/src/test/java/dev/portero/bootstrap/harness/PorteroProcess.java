package dev.portero.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Portero in a JVM of its own, with the real clock, so that it can be signalled and killed. */
public final class PorteroProcess implements AutoCloseable {
    private final int port = Samples.freePort();
    private final ProcessBuilder builder;
    private final Path log;
    private final Path temporary;
    private Process process;

    public PorteroProcess(Deployment deployment) {
        this(deployment, List.of());
    }

    /** Through a launcher, or without one from the classes under test. */
    public PorteroProcess(Deployment deployment, List<String> launcher) {
        log = deployment.folder.resolve(port + ".log");
        temporary = deployment.folder.resolve(port + ".tmp");
        builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + temporary,
                        "-Djna.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        if (!launcher.isEmpty()) {
            builder.command(Stream.concat(launcher.stream(), Stream.of("serve")).toList());
        }
        builder.environment().keySet().removeIf(name -> name.startsWith("PORTERO_"));
        builder.environment().putAll(deployment.environment);
        builder.environment().put("PORTERO_SERVER_PORT", Integer.toString(port));
    }

    /** For one that runs from the classes under test. */
    public PorteroProcess withHeap(String size) {
        builder.command().add(1, "-Xmx" + size);
        return this;
    }

    public CompletableFuture<Process> exit() {
        return process.onExit();
    }

    public PorteroProcess start() throws IOException {
        Files.createDirectories(temporary);
        process = builder.start();
        await().atMost(Duration.ofMinutes(2))
                .failFast(() -> assertThat(process.isAlive()).as(log()).isTrue())
                .ignoreException(UncheckedIOException.class)
                .until(() -> http().get("/health/ready").status() == 200);
        return this;
    }

    public Http http() {
        return new Http(port, Map.of());
    }

    public Path temporaryFolder() {
        return temporary;
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    public long residentMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000)
                .sum();
    }

    /** SIGTERM. */
    public CompletableFuture<Process> terminate() {
        process.destroy();
        return process.onExit();
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
