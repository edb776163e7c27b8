package dev.portero.bootstrap.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import redis.clients.jedis.Jedis;

class FaultsTest extends Cluster {
    /** Signs in and out on both nodes without pause, and remembers what was acknowledged. */
    private final class Traffic implements AutoCloseable {
        private final List<String> open = new CopyOnWriteArrayList<>();
        private final List<String> revoked = new CopyOnWriteArrayList<>();
        private final List<String> faults = new CopyOnWriteArrayList<>();
        private final ExecutorService clients = Executors.newFixedThreadPool(4);
        private volatile boolean running = true;

        Traffic(String who) {
            IntStream.range(0, 4)
                    .forEach(n -> clients.execute(() -> {
                        for (int round = 0; running && round < 5000; round++) {
                            step(node(n), who, round % 2 == 0);
                        }
                    }));
        }

        private void step(Http node, String who, boolean signOut) {
            try {
                Answer signedIn = note(signIn(node, who));
                if (signedIn.status() != 201) {
                    return;
                }
                String token = signedIn.text("access_token");
                if (!signOut) {
                    open.add(token);
                } else if (note(node.bearer(token).send("DELETE", "/v1/sessions/current"))
                                .status()
                        == 204) {
                    revoked.add(token);
                }
            } catch (UncheckedIOException nodeIsDown) {
                Deployment.eventually()
                        .ignoreExceptions()
                        .atMost(Duration.ofMinutes(2))
                        .until(() -> !running || node.get("/health/live").status() == 200);
            } catch (AssertionError e) {
                faults.add(e.toString());
            }
        }

        private Answer note(Answer answer) {
            if (answer.status() >= 400 && answer.status() != 503) {
                faults.add(answer.body());
            }
            return answer;
        }

        void flow() {
            int before = revoked.size();
            Deployment.eventually().until(() -> revoked.size() > before + 10);
        }

        @Override
        public void close() {
            running = false;
            clients.close();
        }

        void assertNothingAcknowledgedIsLost() {
            assertThat(faults).isEmpty();
            revoked.forEach(token -> everyNodeAnswers(401, token));
            assertThat(open)
                    .isNotEmpty()
                    .allSatisfy(token -> node(0).bearer(token).get("/v1/me").is(200));
        }
    }

    private interface Fault {
        void happen(Traffic traffic) throws Exception;
    }

    private void survives(Fault fault) throws Exception {
        String who = account();
        String spent = otp(who);
        node(0).post("verify-2fa", "correo", who, "codigo", spent).is(200);
        Traffic traffic = new Traffic(who);
        try (traffic) {
            traffic.flow();
            fault.happen(traffic);
            traffic.flow();
        }
        nodes.forEach(node -> Deployment.eventually()
                .until(() -> node.http().get("/health/ready").status() == 200));
        traffic.assertNothingAcknowledgedIsLost();
        nodes.forEach(node ->
                node.http().post("verify-2fa", "correo", who, "codigo", spent).is(401));
    }

    @Test
    void aNodeIsKilledInMidTraffic() throws Exception {
        survives(traffic -> {
            nodes.getFirst().kill();
            traffic.flow();
            nodes.getFirst().start();
        });
    }

    @Test
    void theDatabaseStopsAndStarts() throws Exception {
        String who = account();
        String revoked = revokedToken(who);
        survives(traffic -> {
            postgres.close();
            for (PorteroProcess node : nodes) {
                assertThat(signIn(node.http(), who).is(503).header("Retry-After"))
                        .isNotNull();
                node.http().get("/health/ready").is(503);
                node.http().get("/health/live").is(200);
                assertThat(node.http().bearer(revoked).get("/v1/check").status())
                        .isIn(401, 503);
            }
            postgres.start();
        });
    }

    @Test
    void redisStopsComesBackStaleAndIsFlushed() throws Exception {
        String who = account();
        survives(traffic -> {
            redis.run(Jedis::save);
            String before = revokedToken(who);
            redis.close();
            String meanwhile = revokedToken(who);
            traffic.flow();
            node(1).get("/health/ready").is(200);
            redis.start();
            List.of(before, meanwhile).forEach(token -> everyNodeAnswers(401, token));
            redis.run(Jedis::flushAll);
            List.of(before, meanwhile).forEach(token -> everyNodeAnswers(401, token));
            Deployment.eventually().until(() -> redis.run(jedis -> jedis.hlen("portero:blacklist")) > 10);
        });
    }

    @Test
    void smtpStopsAndTheNodeThatQueuedTheMailDies() throws Exception {
        String who = account();
        survives(traffic -> {
            deployment.mail.close();
            node(0).post("forgot-password", "email", who).is(200);
            nodes.getFirst().kill();
            deployment.mail.start();
            node(1).post("verify-code", "email", who, "code", deployment.mail.code(who))
                    .is(200);
            nodes.getFirst().start();
        });
    }
}
