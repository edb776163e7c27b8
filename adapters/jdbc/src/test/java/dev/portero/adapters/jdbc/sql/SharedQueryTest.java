package dev.portero.adapters.jdbc.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.application.contract.Race;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedQueryTest {
    @Test
    void anAnswerIsNeverOlderThanItsQuestion() {
        AtomicLong committed = new AtomicLong();
        SharedQuery<Integer, Long> shared = SharedQuery.ofReads(keys -> committed.get());
        assertThat(Race.of(
                        8,
                        n -> IntStream.range(0, 2000)
                                .allMatch(round -> committed.incrementAndGet() <= shared.ask(List.of(n)))))
                .containsOnly(true);
    }

    @Test
    void thoseWhoComeDuringAQueryShareTheNext() throws InterruptedException {
        Semaphore database = new Semaphore(0);
        List<Set<Integer>> asked = new CopyOnWriteArrayList<>();
        SharedQuery<Integer, Boolean> shared = new SharedQuery<>(
                keys -> {
                    asked.add(keys);
                    database.acquireUninterruptibly();
                    return true;
                },
                true,
                Duration.ofHours(1));
        List<Thread> askers = new ArrayList<>();
        for (int key : List.of(1, 2, 3)) {
            Thread asker = Thread.ofPlatform().start(() -> shared.ask(List.of(key)));
            await().until(() ->
                    Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING).contains(asker.getState()));
            askers.add(asker);
        }
        database.release(3);
        for (Thread asker : askers) {
            asker.join();
        }
        assertThat(asked).containsExactly(Set.of(1), Set.of(2, 3));
    }

    @Test
    void aFailureIsThrownAsItIsAndNotKept() {
        SharedQuery<Integer, Integer> shared =
                SharedQuery.ofReads(keys -> 6 / keys.iterator().next());
        assertThatThrownBy(() -> shared.ask(List.of(0))).isInstanceOf(ArithmeticException.class);
        assertThat(shared.ask(List.of(2))).isEqualTo(3);
    }

    @Test
    void aQueryThatHangsHoldsUpNoLaterOne() {
        CompletableFuture<Boolean> silent = new CompletableFuture<>();
        CompletableFuture<Boolean> asked = new CompletableFuture<>();
        SharedQuery<Integer, Boolean> shared = SharedQuery.ofWrites(keys -> !asked.complete(true) || silent.join());
        CompletableFuture<Boolean> first =
                CompletableFuture.supplyAsync(() -> shared.ask(List.of(1)), Thread::startVirtualThread);
        asked.join();

        assertThat(shared.ask(List.of(2))).isTrue();
        assertThat(first).isNotDone();
        silent.complete(true);
    }

    @Test
    void thoseWhoShareAReadThatHangsAskAgain() {
        CompletableFuture<Boolean> silent = new CompletableFuture<>();
        SharedQuery<Integer, Boolean> shared = SharedQuery.ofReads(keys -> !keys.contains(0) || silent.join());
        // A query for key 0 hangs. Those that come while the first of them does are put together.
        List<CompletableFuture<Boolean>> answers = Stream.of(0, 0, 1, 2, 3)
                .map(key -> {
                    CompletableFuture<Boolean> answer = new CompletableFuture<>();
                    Thread asker = Thread.ofPlatform().start(() -> answer.complete(shared.ask(List.of(key))));
                    await().pollInterval(Duration.ofMillis(1)).until(() -> asker.getState() != Thread.State.RUNNABLE);
                    return answer;
                })
                .toList();

        await().until(() -> answers.subList(2, 5).stream().allMatch(CompletableFuture::isDone));
        assertThat(answers.subList(0, 2)).noneMatch(CompletableFuture::isDone);
        silent.complete(true);
    }
}
