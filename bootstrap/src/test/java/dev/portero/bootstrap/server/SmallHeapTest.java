package dev.portero.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A server with 128 MB of heap, under clients that would fill it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SmallHeapTest {
    private static final String PASSWORD = "tiza-verde-4817";
    private static final int SESSIONS = 20_000;

    @AutoClose
    private Deployment deployment;

    @AutoClose
    private PorteroProcess server;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        deployment = new Deployment(folder);
        deployment.command(
                PASSWORD, "user", "create", "--email", "ana@example.org", "--name", "Ana", "--password-stdin");
        server = new PorteroProcess(deployment).withHeap("128m").start();
    }

    @AfterEach
    void itNeverRanOut() throws IOException {
        assertThat(server.log()).doesNotContain("OutOfMemoryError");
    }

    private String signIn() {
        return server.http()
                .post("/v1/sessions", "email", "ana@example.org", "password", PASSWORD)
                .is(201)
                .text("access_token");
    }

    static Stream<Arguments> unfinished() {
        String post = "POST /v1/sessions HTTP/1.1\r\nHost: a\r\n";
        return Stream.of(
                Arguments.argumentSet(
                        "most of a body", 2500, post + "Content-Length: 65000\r\n\r\n" + " ".repeat(60_000)),
                Arguments.argumentSet(
                        "many headers",
                        300,
                        post
                                + IntStream.range(0, 6000)
                                        .mapToObj(n -> "h" + n + ":b\r\n")
                                        .collect(Collectors.joining())),
                Arguments.argumentSet("nothing", 2500, ""),
                Arguments.argumentSet(
                        "answers that it never reads",
                        400,
                        "GET /openapi.json HTTP/1.1\r\nHost: a\r\n\r\n".repeat(40)));
    }

    @ParameterizedTest
    @MethodSource("unfinished")
    void peopleSignInWhileManyConnectionsStall(int connections, String sent) throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int n = 0; n < connections; n++) {
                Socket socket = new Socket();
                stalled.add(socket);
                socket.setReceiveBufferSize(4096);
                socket.connect(new InetSocketAddress(
                        InetAddress.getLoopbackAddress(), server.http().port()));
                try {
                    socket.getOutputStream().write(sent.getBytes(UTF_8));
                } catch (IOException shed) {
                    // The server has no room for this one.
                }
            }

            // The connection that the test's client keeps is as idle as any, and may have been dropped.
            Deployment.eventually()
                    .ignoreException(UncheckedIOException.class)
                    .untilAsserted(() -> assertThat(signIn()).isNotEmpty());
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void eightDownloadsOfAnAccountWithManySessionsAreAllWhole() {
        deployment.execute("WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < "
                + SESSIONS + ") "
                + "INSERT INTO sessions (session_id, account_id, form, generation, proofs, client_address, user_agent, opened_at, seen_at, renewable_until, expires_at)"
                + " SELECT n, 1, 'SIGNED', 0, 'PASSWORD', '', '" + "x".repeat(200)
                + "', n, 0, 0, 9999999999999 FROM numbers");
        Http ana = server.http().bearer(signIn());

        assertThat(Race.of(
                        8,
                        n -> ana.exchange("GET", "/v1/me/data", new byte[0])
                                .is(200)
                                .at("sessions")
                                .size()))
                .allMatch(size -> size > SESSIONS);
    }
}
