package dev.portero.bootstrap.cluster;

import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Two nodes on PostgreSQL and Redis, while one part after another goes away and returns. {@code .ci/soak} runs it; the build does not. */
class SoakRun extends Cluster {
    @AutoClose
    private Backend backend;

    @Override
    List<PorteroProcess> newNodes() {
        backend = new Backend(deployment, "app");
        deployment.set("webhooks.app.events", "account.created");
        return List.of(Soak.node(deployment), Soak.node(deployment));
    }

    @Test
    void nothingAcknowledgedIsLostNothingRevokedIsAcceptedAndMemoryIsFlat() throws Exception {
        Soak soak = new Soak(deployment, backend, nodes);
        soak.run(() -> {
            soak.outage(nodes.getLast()::kill, nodes.getLast()::start);
            soak.outage(postgres::close, postgres::start);
            soak.outage(redis::close, redis::start);
            soak.outage(deployment.mail::close, () -> {
                soak.noteMail();
                deployment.mail.start();
            });
            soak.outage(() -> backend.answers(503), () -> backend.answers(204));
        });
    }
}
