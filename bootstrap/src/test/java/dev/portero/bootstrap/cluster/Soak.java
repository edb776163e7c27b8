package dev.portero.bootstrap.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.PorteroProcess;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Mixed load on running nodes, in real time, and what must hold after it. */
final class Soak {
    static final Duration OUTAGE = Duration.ofSeconds(8);
    private static final Duration LENGTH = Duration.ofMinutes(Long.getLong("minutes", 10));
    private static final int USERS = 6;

    interface Event {
        void happen() throws Exception;
    }

    final Crowd crowd;
    private final Deployment deployment;
    private final Backend backend;
    private final List<PorteroProcess> nodes;
    private final Set<String> mailed = new HashSet<>();
    private final List<Long> megabytes = new ArrayList<>();

    /** The backend takes {@code account.created}. */
    Soak(Deployment deployment, Backend backend, List<PorteroProcess> nodes) {
        this.deployment = deployment;
        this.backend = backend;
        this.nodes = nodes;
        this.crowd = new Crowd(
                Stream.generate(() -> Cluster.account(deployment)).limit(10).toList());
    }

    static PorteroProcess node(Deployment deployment) {
        return new PorteroProcess(deployment, List.of(System.getProperty("launcher")));
    }

    /** The first node dies once, so that its memory can be followed from then on. Then the round repeats. */
    void run(Event round) throws Exception {
        Instant end = Instant.now().plus(LENGTH);
        try (ExecutorService users = Executors.newFixedThreadPool(USERS)) {
            List<Future<?>> acting = IntStream.range(0, USERS)
                    .<Future<?>>mapToObj(seed -> users.submit(() -> act(new Random(seed), end)))
                    .toList();
            outage(nodes.getFirst()::kill, nodes.getFirst()::start);
            while (Instant.now().plus(OUTAGE.multipliedBy(8)).isBefore(end)) {
                round.happen();
            }
            for (Future<?> user : acting) {
                user.get();
            }
        }
        System.out.println("Answers: " + crowd.counts + "\nThe first node's MB after each outage: " + megabytes);

        assertThat(crowd.broken).isEmpty();
        assertThat(crowd.counts)
                .containsKeys("refresh 200", "refresh 503", "revoked token 401", "sign-up 202", "no answer");
        nodes.forEach(node -> crowd.takeStock(node.http()));
        everyPromiseIsKept();
        List<Long> late = megabytes.subList(megabytes.size() / 2, megabytes.size());
        assertThat((double) median(late.subList(late.size() / 2, late.size())))
                .as("memory in the last quarter, against the third")
                .isLessThan(1.1 * median(late.subList(0, late.size() / 2)));
    }

    void outage(Event leaving, Event returning) throws Exception {
        Thread.sleep(OUTAGE.dividedBy(2));
        leaving.happen();
        Thread.sleep(OUTAGE);
        returning.happen();
        megabytes.add(nodes.getFirst().residentMegabytes());
    }

    void noteMail() {
        // A request whose answer has not come yet may have had its mail already.
        deployment.query("SELECT email FROM accounts").stream()
                .filter(who -> !deployment.mail.all(who).isEmpty())
                .forEach(mailed::add);
    }

    private static long median(List<Long> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private void act(Random random, Instant end) {
        while (Instant.now().isBefore(end)) {
            crowd.act(nodes.get(random.nextInt(nodes.size())).http(), random);
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    private void everyPromiseIsKept() {
        await().atMost(Duration.ofMinutes(6))
                .until(() -> deployment
                        .query("SELECT id FROM outbox UNION ALL SELECT id FROM callbacks")
                        .isEmpty());
        noteMail();
        Set<String> told = backend.accepted().stream()
                .map(event -> event.at("/data/user/email").asString())
                .collect(Collectors.toSet());
        Set<String> stored = Set.copyOf(deployment.query("SELECT email FROM accounts"));
        assertThat(crowd.signedUp)
                .noneMatch(who -> !stored.contains(who))
                .noneMatch(who -> !mailed.contains(who))
                .noneMatch(who -> !told.contains(who));
    }
}
