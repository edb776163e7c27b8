package dev.portero.bootstrap.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.audit.Action;
import dev.portero.application.contract.Race;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server does for the pages, without a browser. */
class PageServingTest extends V1EndToEnd {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/admin",
                "/account",
                "/docs",
                "/verify-email",
                "/confirm-account",
                "/recover-password",
                "/confirm-email",
                "/confirm-recovery-email",
                "/sign-in",
                "/authorize"
            })
    void everyPageCarriesItsPolicy(String path) {
        Answer page = http.get(path).is(200);
        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'", "require-trusted-types-for 'script'")
                .doesNotContain("unsafe");
        assertThat(page.header("Referrer-Policy")).isEqualTo("no-referrer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "account", "docs"})
    void aFinalSlashLeadsToThePage(String page) {
        assertThat(http.get("/" + page + "/").is(308).header("Location")).isEqualTo("../" + page);
    }

    @Test
    void servesAssetsOnceAndNothingBesideThem() {
        http.with("If-None-Match", http.get("/assets/lib/dom.js").is(200).header("ETag"))
                .get("/assets/lib/dom.js")
                .is(304);
        for (String name : List.of("lib/none.js", "lib", "..%2Fshell.html", "..%2FShell.class")) {
            http.get("/assets/" + name).is(404);
        }
    }

    @Test
    void bothLanguagesHaveEveryPhrase() {
        List<String> english =
                List.copyOf(http.get("/assets/strings/en.json").json().propertyNames());
        assertThat(List.copyOf(http.get("/assets/strings/es.json").json().propertyNames()))
                .isEqualTo(english);
        assertThat(english)
                .containsAll(Stream.of(Action.values())
                        .map(action -> "action." + action.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    @Test
    void groupsCanBeTurnedOff(@TempDir Path folder) {
        try (Deployment some = new Deployment(folder, "pages", "docs").start()) {
            some.http().get("/docs").is(200);
            List.of("/admin", "/account", "/verify-email")
                    .forEach(path -> some.http().get(path).is(404));
            assertThat(some.portero().setupLink()).isEmpty();
            some.restart("pages", "none");
            List.of("/", "/docs", "/assets/lib/dom.js")
                    .forEach(path -> some.http().get(path).is(404));
            some.restart("pages", "admin, links", "apis", "unimaps");
            some.http().get("/verify-email").is(200);
            List.of("/admin", "/sign-in").forEach(path -> some.http().get(path).is(404));
        }
    }

    @Test
    void theInboxNeedsDevAndAnswersOnlyItsOwnPage(@TempDir Path folder) throws IOException {
        http.get("/dev/mail").is(404);
        http.get("/dev/mail.json").is(404);
        try (Deployment dev = new Deployment(folder).start(true)) {
            assertThat(inboxAskedAs(dev, "localhost")).startsWith("HTTP/1.1 200");
            assertThat(inboxAskedAs(dev, "localhost.example.org")).startsWith("HTTP/1.1 404");
            dev.http()
                    .with("Origin", "http://localhost:5173")
                    .get("/dev/mail.json")
                    .is(404);
        }
    }

    @Test
    void theSetupLinkExpiresAndHasOneWinner(@TempDir Path folder) {
        try (Deployment fresh = new Deployment(folder).start()) {
            String stale = setupToken(fresh);
            fresh.clock.advance(Duration.ofHours(1));
            problem(setUp(fresh, stale), 422, "token_expired");
            problem(setUp(fresh, "made-up"), 422, "invalid_token");
            problem(setUp(fresh, setupToken(deployment)), 422, "invalid_token");

            String token = setupToken(fresh);
            assertThat(Race.of(8, runner -> setUp(fresh, token).status()))
                    .containsOnly(201, 422)
                    .containsOnlyOnce(201);
            assertThat(fresh.query("SELECT role FROM accounts")).containsExactly("admin");
            assertThat(fresh.portero().setupLink()).isEmpty();
        }
    }

    @Test
    void anExpiredChangeOfAddressSaysSo() {
        String next = address();
        session(account())
                .post("/v1/me/email", "email", next, "password", PASSWORD)
                .is(202);
        String token = mail.token(next, "confirm-email");
        after(Duration.ofHours(25));
        problem(http.post("/v1/accounts/confirm-email", "token", token), 422, "token_expired");
    }

    @Test
    void aBrokenMailTemplateStopsStartUp(@TempDir Path folder, @TempDir Path templates) throws IOException {
        Files.writeString(templates.resolve("layout.html"), "{{#code}}");
        try (Deployment broken = new Deployment(folder, "mail.templates", templates.toString())) {
            assertThatThrownBy(broken::start)
                    .isInstanceOf(CannotStart.class)
                    .hasMessageContainingAll("mail.templates", "layout.html");
        }
    }

    private static String setupToken(Deployment of) {
        return URLDecoder.decode(of.portero().setupLink().orElseThrow().split("#setup=", -1)[1], UTF_8);
    }

    private static Answer setUp(Deployment at, String token) {
        return at.http().post("/v1/setup", "token", token, "email", address(), "name", "Root", "password", PASSWORD);
    }

    /** By hand, since the JDK's client does not let a caller set Host. */
    private static String inboxAskedAs(Deployment dev, String host) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), dev.http().port())) {
            socket.getOutputStream()
                    .write(("GET /dev/mail.json HTTP/1.1\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
