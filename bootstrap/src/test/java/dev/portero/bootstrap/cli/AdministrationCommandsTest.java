package dev.portero.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdministrationCommandsTest extends V1EndToEnd {
    private String run(String... arguments) {
        Deployment.Outcome outcome = deployment.command("", arguments);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    void actsOnAnAccountByAddressOrIdBesideTheServer() {
        String who = created("user");
        String id = Long.toString(idOf(who));
        assertThat(run("user", "block", who)).contains("\tblocked");
        assertThat(run("user", "list", "--blocked", who)).hasLineCount(2);
        run("user", "unblock", id);
        assertThat(run("user", "reject", id)).contains("\trejected");
        run("user", "approve", id);
        lockOut(who);
        run("user", "unlock", id);
        run("user", "set", id, "--role", "teacher", "--attribute", "a=1", "--attribute", "b=2");
        run("user", "set", id, "--attribute", "a=");
        Http user = bearer(tokens(who).has("user/role", "teacher").has("user/attributes", Map.of("b", "2")));
        run("user", "end-sessions", id);
        user.get("/v1/me").is(401);
        run("user", "delete", who);
        assertThat(deployment.command("", "user", "block", who).err()).contains("there is no account");
        Deployment.Outcome page = deployment.command("", "audit", "--account", id, "--limit", "1");
        assertThat(page.out()).contains("\tdeleted\t").hasLineCount(2);
        assertThat(page.err()).contains("--cursor");
    }

    @Test
    void theLastAdministratorCannotBeRemovedInAnyWay() {
        String who = created("admin");
        for (String[] removal : List.of(
                new String[] {"user", "block", who},
                new String[] {"user", "reject", who},
                new String[] {"user", "delete", who},
                new String[] {"user", "set", who, "--role", "user"})) {
            assertThat(deployment.command("", removal).err()).contains("last administrator");
        }
        Http admin = session(who);
        problem(admin.send("PATCH", "/v1/admin/users/" + idOf(who), "role", "user"), 409, "last_administrator");
        problem(admin.send("DELETE", "/v1/me", "password", PASSWORD), 409, "last_administrator");
    }

    @Test
    void aBackupOfALiveDatabaseRestoresWithTheSecret(@TempDir Path folder) throws IOException {
        String who = created("user");
        Answer tokens = tokens(who);
        Path copy = folder.resolve("portero.db");
        run("backup", copy.toString());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(copy)))
                .isEqualTo("rw-------");
        assertThat(deployment.command("", "backup", copy.toString()).err()).contains("exists already");
        Files.copy(deployment.folder.resolve("secret"), folder.resolve("secret"));
        try (Deployment restored = new Deployment(folder).start()) {
            restored.http()
                    .post("/v1/sessions/refresh", "refresh_token", tokens.text("refresh_token"))
                    .is(200);
            restored.http()
                    .post("/v1/sessions", "email", who, "password", PASSWORD)
                    .is(201);
        }
    }
}
