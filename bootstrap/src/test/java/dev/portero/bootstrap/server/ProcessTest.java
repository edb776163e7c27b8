package dev.portero.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessTest {
    private static final String PASSWORD = "tiza-verde-4817";

    @TempDir
    Path folder;

    @Test
    void whatWasAcknowledgedSurvivesAKillAndNoSecretIsLogged() throws IOException {
        try (Deployment deployment = new Deployment(folder);
                PorteroProcess process = new PorteroProcess(deployment)) {
            Http http = process.start().http();
            deployment.command(
                    PASSWORD, "user", "create", "--email", "ana@example.org", "--name", "Ana", "--password-stdin");
            String kept = http.post("login", "email", "ana@example.org", "password", PASSWORD)
                    .text("token");
            String ended = http.post("login", "email", "ana@example.org", "password", PASSWORD)
                    .text("token");
            http.post("/password-reset/ana@example.org?token=" + PASSWORD).is(204);
            http.get("/" + PASSWORD).is(404);
            Deployment.eventually().until(() -> process.log().contains(" 404 "));
            http.bearer(ended).post("logout").is(200);
            process.kill();
            process.start();
            http.bearer(kept).get("user").is(200);
            http.bearer(ended).get("user").is(401);
            String link = deployment.mail.token("ana@example.org", "recover-password");
            assertThat(process.log())
                    .containsPattern("127.0.0.1 POST /api/auth/login 200 \\d+ms")
                    .doesNotContain(PASSWORD, kept, link, "ana@example.org");
        }
    }

    @Test
    void itLeavesNoTemporaryFilesBehind() throws IOException {
        try (Deployment deployment = new Deployment(folder);
                PorteroProcess process = new PorteroProcess(deployment)) {
            process.start()
                    .http()
                    .post("/login", "email", "ana@example.org", "password", PASSWORD)
                    .is(401);
            process.terminate().join();
            assertThat(process.log()).doesNotContain("libsodium did not load");
            assertThat(process.temporaryFolder()).isEmptyDirectory();
        }
    }

    @Test
    void itStartsWithoutSmtpAndFinishesARunningRequestWhenToldToStop() throws IOException {
        try (Deployment deployment = new Deployment(folder, "mail.smtp.host", "", "service.port", "tcp://x");
                PorteroProcess process = new PorteroProcess(deployment);
                Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(), process.start().http().port())) {
            BufferedReader answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            socket.getOutputStream()
                    .write("POST /login HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(answer.readLine()).contains("100 Continue");
            CompletableFuture<Process> exit = process.terminate();
            await().untilAsserted(() -> assertThatThrownBy(
                            () -> new Socket(socket.getInetAddress(), socket.getPort()).close())
                    .isInstanceOf(IOException.class));
            socket.getOutputStream().write("{}".getBytes(UTF_8));
            assertThat(answer.lines().dropWhile(String::isEmpty).findFirst().orElseThrow())
                    .contains("422");
            socket.shutdownOutput();
            exit.join();
            assertThat(process.log())
                    .contains("Mail cannot leave", "PORTERO_SERVICE_PORT is not a setting", "Portero has stopped");
        }
    }
}
