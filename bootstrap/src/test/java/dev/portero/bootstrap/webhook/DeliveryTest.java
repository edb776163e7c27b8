package dev.portero.bootstrap.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.programs.LocalSite;
import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Receivers that are away, slow or broken, and a server that is killed. */
class DeliveryTest {
    @AutoClose
    private Deployment deployment;

    @AutoClose
    private Backend backend;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        deployment = new Deployment(folder);
        backend = new Backend(deployment, "backend");
    }

    private void create(String who) {
        deployment.command("tiza-verde-4817", "user", "create", "--email", who, "--name", "Ana", "--password-stdin");
    }

    private void failsOnceMore(int attempts) {
        Deployment.eventually()
                .until(() -> deployment
                        .query("SELECT attempts FROM callbacks WHERE last_error IS NOT NULL")
                        .equals(List.of("" + attempts)));
    }

    @Test
    void aFailureIsRetriedUnderTheSameIdAndHoldsBackItsAccountsLaterEvents() {
        backend.answers(302);
        deployment.start();
        create("ana@example.org");
        deployment.command("", "user", "block", "1");
        failsOnceMore(1);
        deployment.clock.advance(Duration.ofSeconds(1));
        failsOnceMore(2);
        assertThat(deployment.query("SELECT due_at FROM callbacks WHERE attempts = 2"))
                .containsExactly("" + (deployment.clock.millis() + 2000));
        backend.answers(204);
        deployment.clock.advance(Duration.ofSeconds(2));
        Deployment.eventually()
                .untilAsserted(
                        () -> assertThat(backend.types(1)).containsExactly("account.created", "account.blocked"));
        List<LocalSite.Call> tries = backend.site.calls("/hook").subList(0, 3);
        assertThat(tries.stream()
                        .map(call -> call.header("webhook-id") + call.body())
                        .distinct())
                .hasSize(1);
        assertThat(tries.stream().map(call -> call.header("webhook-timestamp"))).doesNotHaveDuplicates();
    }

    @Test
    void afterThreeDaysItIsListedForRetryAndAfterSevenItIsGone() {
        backend.answers(500);
        deployment.start();
        create("ana@example.org");
        failsOnceMore(1);
        deployment.clock.advance(Duration.ofHours(71));
        failsOnceMore(2);
        deployment.clock.advance(Duration.ofHours(1));
        failsOnceMore(3);
        assertThat(deployment.command("", "webhook", "failed").out())
                .contains("1\tbackend\taccount.created\t3\t-\tthe receiver answered with status 500");
        assertThat(deployment.command("", "webhook", "retry", "1").out()).contains("due again");
        failsOnceMore(4);
        assertThat(deployment.query("SELECT sealed FROM callbacks"))
                .noneMatch(stored -> stored.contains("example.org"));
        deployment.clock.advance(Duration.ofDays(4).plusSeconds(1));
        deployment.sweep();
        assertThat(deployment.query("SELECT id FROM callbacks")).isEmpty();
    }

    @Test
    void aReceiverThatHangsDelaysNoOtherAndNoMail() {
        try (Backend dead = new Backend(deployment, "adead")) {
            dead.site.on("/hook", LocalSite.Call::hang);
            Http http = deployment.start().http();
            IntStream.range(0, 250)
                    .forEach(n -> http.post(
                                    "/v1/accounts",
                                    "email",
                                    n + "@example.org",
                                    "password",
                                    "tiza-verde-4817",
                                    "name",
                                    "Ana")
                            .is(202));
            Deployment.eventually().until(() -> backend.types(250).size() == 1);
            assertThat(deployment.mail.token("249@example.org", "verify-email")).isNotEmpty();
            assertThat(deployment.query("SELECT id FROM callbacks WHERE receiver = 'WEBHOOK adead' AND attempts = 0"))
                    .hasSizeGreaterThan(100);
        }
    }

    @Test
    void seventyReceiversThatHangLeaveAPlaceForOneThatWorks() {
        try (LocalSite dead = new LocalSite()) {
            dead.on("/hook", LocalSite.Call::hang);
            IntStream.range(0, 70)
                    .forEach(n -> deployment.set(
                            "webhooks.a" + n + ".url",
                            dead.url() + "/hook",
                            "webhooks.a" + n + ".secret",
                            Backend.SECRET));
            IntStream.range(0, 5).forEach(n -> create(n + "@example.org"));

            deployment.start();

            Deployment.eventually().until(() -> backend.accepted().size() == 5);
            assertThat(
                            deployment.query(
                                    "SELECT DISTINCT receiver FROM callbacks WHERE attempts > 0 AND receiver <> 'WEBHOOK backend'"))
                    .hasSize(70);
            // Not every one of them has had its turn, so the working receiver did not wait for that.
            assertThat(deployment.query("SELECT id FROM callbacks WHERE attempts = 0"))
                    .isNotEmpty();
        }
    }

    @Test
    void aLongAnswerIsStillASuccess() {
        backend.site.on("/hook", call -> call.answer(200, "x".repeat(600_000)));
        deployment.start();
        create("ana@example.org");

        Deployment.eventually()
                .until(() -> deployment.query("SELECT id FROM callbacks").isEmpty());
        assertThat(backend.site.calls("/hook")).hasSize(1);
    }

    @Test
    void anAcknowledgedEventSurvivesAKill() throws IOException {
        backend.answers(503);
        try (PorteroProcess server = new PorteroProcess(deployment).start()) {
            server.http()
                    .post("/v1/accounts", "email", "ana@example.org", "password", "tiza-verde-4817", "name", "Ana")
                    .is(202);
        }
        backend.answers(204);
        deployment.clock.advance(Duration.ofHours(1));
        deployment.start();
        Deployment.eventually().untilAsserted(() -> assertThat(backend.types(1)).contains("account.created"));
    }
}
