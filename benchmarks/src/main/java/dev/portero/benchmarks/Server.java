package dev.portero.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** A server process on loopback, from its start until it is closed. */
final class Server implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    final int port;
    final Duration startUp;
    private final Process process;

    Server(ProcessBuilder program, Path log, int port, String readyPath) {
        this.port = port;
        long start = System.nanoTime();
        try {
            process = program.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            while (!answers(readyPath)) {
                if (!process.isAlive() || System.nanoTime() - start > START_LIMIT.toNanos()) {
                    close();
                    throw new IOException(program.command() + " did not become ready:\n" + Files.readString(log));
                }
                LockSupport.parkNanos(POLL.toNanos());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        startUp = Duration.ofNanos(System.nanoTime() - start);
    }

    static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a workload's request once for each of its lines, and writes a field of each answer to a file. */
    Path collect(Workload work, String field) throws IOException {
        JsonMapper json = new JsonMapper();
        return Files.write(
                work.lines().resolveSibling(field),
                Files.readAllLines(work.lines()).parallelStream()
                        .map(line -> json.readTree(post(
                                        work.path(),
                                        work.body().replace("%s", line),
                                        "Content-Type",
                                        work.contentType()))
                                .required(field)
                                .asString())
                        .toList());
    }

    String post(String path, String body, String... headers) {
        HttpResponse<String> answer = send(path, body, headers);
        if (answer.statusCode() / 100 != 2) {
            throw new IllegalStateException(path + " answered " + answer.statusCode() + ": " + answer.body());
        }
        return answer.body();
    }

    HttpResponse<String> send(String path, String body, String... headers) {
        return HTTP.sendAsync(
                        request(path)
                                .headers(headers)
                                .POST(HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    String read(String path) {
        return HTTP.sendAsync(request(path).build(), HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    Usage usage() {
        return new Usage(process.toHandle());
    }

    /** Those that size the heap and tune the compiler. */
    List<String> jvmOptions() {
        return Stream.of(process.info().arguments().orElseThrow())
                .filter(option -> option.matches("-X(m|X:(?!AOT|Shared)).*"))
                .toList();
    }

    CompletableFuture<HttpResponse<Void>> get(String path) {
        return HTTP.sendAsync(request(path).build(), HttpResponse.BodyHandlers.discarding());
    }

    private boolean answers(String path) {
        return get(path)
                .thenApply(answer -> answer.statusCode() == 200)
                .exceptionally(notYet -> false)
                .join();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(START_LIMIT);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        process.onExit().join();
    }
}
