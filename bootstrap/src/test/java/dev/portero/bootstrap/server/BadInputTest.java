package dev.portero.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends EndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"server.client-timeout", "2s"};
    }

    private Socket open(String sent) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), http.port());
        socket.setSoTimeout(30_000);
        socket.getOutputStream().write(sent.getBytes(UTF_8));
        return socket;
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "[]", "null", "7", "{} {}", "{\"email\": \"\\x\"}", "email=a&password=b"})
    void aBodyThatIsNoJsonObjectGets400InTheApisShape(String body) {
        http.raw("POST", "login", body.getBytes(UTF_8)).is(400).hasOnly("", "message");
        http.raw("POST", "verify-2fa", body.getBytes(UTF_8)).is(400).hasOnly("", "error");
    }

    @Test
    void bytesThatAreNotUtf8Get400() {
        http.raw("POST", "/login", "{\"email\": \"josé@example.org\"}".getBytes(StandardCharsets.ISO_8859_1))
                .is(400);
        http.raw("POST", "/login", new byte[] {0, 0, 0, '{', (byte) 0xff, 0, 1, 2})
                .is(400);
    }

    @Test
    void fieldsOfTheWrongKindAreNamed() {
        for (Object value : List.of(7, true, List.of("a"), Map.of("a", 1), "")) {
            http.post("/login", "email", value, "password", value)
                    .rejects("email")
                    .rejects("password");
        }
        http.raw("POST", "/login", "{\"email\": \"a\\u0000@example.org\", \"password\": \"\\ud800\"}".getBytes(UTF_8))
                .rejects("email")
                .rejects("password");
    }

    @Test
    void nestingIsCappedAt32() {
        IntFunction<byte[]> nested =
                depth -> ("{\"x\":" + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}").getBytes(UTF_8);
        http.raw("POST", "/login", nested.apply(32)).is(422);
        http.raw("POST", "/login", nested.apply(33)).is(400);
    }

    @Test
    void bodiesAreCappedAt64Kib() {
        IntFunction<byte[]> sized = size -> ("{}" + " ".repeat(size - 2)).getBytes(UTF_8);
        http.raw("POST", "/login", sized.apply(65_536)).is(422);
        http.raw("POST", "/login", sized.apply(65_537)).is(413).hasOnly("", "message");
        http.raw("POST", "verify-2fa", sized.apply(2_000_000)).is(413).hasOnly("", "error");
        assertThat(http.wire("POST /api/auth/verify-2fa HTTP/1.1\r\nHost: a\r\nContent-Length: 9999999999\r\n\r\n"))
                .startsWith("HTTP/1.1 413")
                .contains("{\"error\"");
        assertThat(http.wire(
                        "POST /login HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n10001\r\n"
                                + " ".repeat(65_537) + "\r\n0\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /me HTTP/1.1\r\nNo colon\r\n\r\n",
                "GET /%zz HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n",
                "POST /password-reset/%e9%zz@a.b HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n",
                "POST /login HTTP/1.1\r\nHost: a\r\nContent-Length: -1\r\n\r\n",
                "POST /login HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
                "nonsense\r\n\r\n",
                "GET /me HTTP/1.0\r\nNo colon\r\n\r\n",
                "GET /me HTTP/1.0\n\n"
            })
    void brokenHttpGetsAJson4xx(String request) {
        assertThat(http.wire(request)).startsWith("HTTP/1.1 4").contains("{\"message\"");
    }

    @ParameterizedTest
    @CsvSource({"500, 200", "501, 400", "6000, 400"})
    void headersAreCappedAt500Lines(int lines, int status) throws IOException {
        try (Socket socket = open("GET /health/live HTTP/1.1\r\nHost: a\r\nConnection: close\r\n"
                + "a: b\r\n".repeat(lines - 2) + "\r\n")) {
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 " + status);
        }
    }

    @Test
    void theLinesOfABodyAreNoHeaders() {
        assertThat(http.wire("POST /login HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: 60002\r\n\r\n{"
                        + "\n".repeat(60_000) + "}"))
                .startsWith("HTTP/1.1 422");
    }

    @Test
    void parametersAreCappedAt1000() {
        Http form = http.with("Content-Type", "application/x-www-form-urlencoded");
        IntFunction<String> parameters = count -> "a&".repeat(count - 1) + "a";

        form.raw("POST", "/oauth/token", parameters.apply(1000).getBytes(UTF_8)).is(401);
        form.raw("POST", "/oauth/token", parameters.apply(1001).getBytes(UTF_8))
                .is(400)
                .has("error", "invalid_request");
        form.raw("POST", "/login", parameters.apply(1000).getBytes(UTF_8)).is(422);
        form.raw("POST", "/login", parameters.apply(1001).getBytes(UTF_8)).is(400);
        admin().get("/v1/admin/users?" + parameters.apply(1001)).is(400).has("code", "too_many_parts");
    }

    @Test
    void aBodyComesInAtMost4096Chunks() {
        IntFunction<String> chunked = count ->
                http.wire("POST /login HTTP/1.1\r\nHost: a\r\nConnection: close\r\nTransfer-Encoding: chunked\r\n\r\n"
                        + "1\r\n \r\n".repeat(count) + "0\r\n\r\n");

        assertThat(chunked.apply(4096)).startsWith("HTTP/1.1 422");
        assertThat(chunked.apply(4097)).startsWith("HTTP/1.1 400");
    }

    @Test
    void aListHasAtMost500Items() {
        Http admin = admin();
        IntFunction<Answer> create = count -> admin.post(
                "/v1/admin/clients", "name", "Wiki", "redirect_uris", Collections.nCopies(count, "https://a.example/"));

        create.apply(500).is(201);
        create.apply(501).is(422).has("errors/0/code", "too_long");
    }

    @Test
    void nothingIsServedAfterARequestThatAsksToClose() {
        String request = "GET /health/live HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n";
        assertThat(http.wire(request + request)).containsOnlyOnce("HTTP/1.1 200");
    }

    @Test
    void unknownPathsAndMethodsGetJson() {
        http.get("/nothing").is(404).hasOnly("", "message");
        assertThat(http.get("verify-2fa").is(405).hasOnly("", "error").header("Allow"))
                .isEqualTo("POST");
    }

    @Test
    void aClientThatStallsAnywhereIsDropped() throws IOException {
        List<Socket> stalled = List.of(
                open(""),
                open("GET /m"),
                open("GET /me HTTP/1.0\r\nHost: a\r\n"),
                open("GET /me HTTP/1.1\r\nHost: a\r\n"),
                open("POST /login HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\n{"));
        http.get("/health/ready").is(200);
        for (Socket socket : stalled) {
            try (socket) {
                assertThat(socket.getInputStream().readAllBytes()).isEmpty();
            }
        }
    }

    @Test
    void aClientThatTricklesItsHeadersIsDropped() throws IOException {
        try (Socket socket = open("GET /me HTTP/1.1\r\nHost: a\r\nX-Slow: ")) {
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThatThrownBy(
                                    () -> socket.getOutputStream().write('a'))
                            .isInstanceOf(IOException.class));
        }
    }
}
