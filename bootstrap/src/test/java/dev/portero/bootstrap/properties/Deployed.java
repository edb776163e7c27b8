package dev.portero.bootstrap.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** One deployment for the properties of a class. jqwik has a life cycle of its own, so this is apart from EndToEnd. */
abstract class Deployed {
    static final String PASSWORD = "tiza-verde-4817";

    static Deployment deployment;
    static Http http;

    @BeforeContainer
    static void deploy() throws IOException {
        deployment = new Deployment(
                        Files.createTempDirectory(Path.of("target"), "properties"), "policy.passwordless", "true")
                .start();
        http = deployment.http();
    }

    @AfterContainer
    static void undeploy() {
        deployment.close();
    }

    static String account(String role) {
        String who = Samples.address().toString();
        command("user", "create", "--email", who, "--name", "Ana", "--role", role, "--password-stdin");
        return who;
    }

    static void command(String... arguments) {
        assertThat(deployment.command(PASSWORD, arguments).err()).isEmpty();
    }
}
