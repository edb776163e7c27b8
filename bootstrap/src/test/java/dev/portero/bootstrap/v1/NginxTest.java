package dev.portero.bootstrap.v1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.Programs;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's configuration in a real nginx, before a service that echoes who it was told is calling. */
class NginxTest extends V1EndToEnd {
    @Test
    void theManualsConfigurationGuardsAService(@TempDir Path folder) throws IOException {
        Path program = Programs.require("nginx");
        int front = Samples.freePort();
        int service = Samples.freePort();
        String manual = Files.readString(Path.of("../docs/integration.md"))
                .replaceAll("(?s).*```nginx\n(.*?)```.*", "$1")
                .replace("listen 80;", "listen 127.0.0.1:" + front + ";")
                .replace(":8080", ":" + http.port())
                .replace(":3000", ":" + service);
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http { access_log off; " + temporary + manual
                        + "server { listen 127.0.0.1:" + service
                        + "; return 200 \"$http_x_user_id $http_x_user_role\"; } }");
        Process nginx = new ProcessBuilder(
                        program.toString(), "-p", folder.toString(), "-e", "error.log", "-c", "nginx.conf")
                .start();
        try {
            Http guarded = new Http(front, Map.of("X-User-Role", "admin"));
            await().ignoreException(UncheckedIOException.class)
                    .until(() -> guarded.get("/orders").status() == 401);
            String who = account();
            Http user = guarded.bearer(jwt(who));
            assertThat(user.post("/orders", "item", 1).is(200).body()).isEqualTo(idOf(who) + " user");
            after(Duration.ofHours(1));
            Http renewed =
                    guarded.with("Authorization", user.get("/orders").is(200).header("Authorization"));
            assertThat(renewed.get("/orders").is(200).header("Authorization")).isNull();
            block(who);
            renewed.get("/orders").is(401);
        } finally {
            nginx.destroy();
            nginx.onExit().join();
        }
    }
}
