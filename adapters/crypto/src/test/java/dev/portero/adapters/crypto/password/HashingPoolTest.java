package dev.portero.adapters.crypto.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.application.store.Unavailable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class HashingPoolTest {
    @Test
    void workBeyondTheQueueIsTurnedAwayAndTheRestFinishes() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        CompletableFuture<String> release = new CompletableFuture<>();
        try (HashingPool pool = new HashingPool(1, 1);
                ExecutorService callers = Executors.newVirtualThreadPerTaskExecutor()) {
            var running = CompletableFuture.supplyAsync(
                    () -> pool.run(() -> started.complete(Thread.currentThread().isVirtual()) ? release.join() : ""),
                    callers);
            assertThat(started.join()).as("on a virtual thread").isFalse();
            var queued = CompletableFuture.supplyAsync(() -> pool.run(() -> "second"), callers);
            await().until(() -> pool.waiting() == 1);
            assertThatThrownBy(() -> pool.run(() -> "third")).isInstanceOf(Unavailable.class);
            release.complete("first");
            assertThat(List.of(running.join(), queued.join())).containsExactly("first", "second");
        }
    }
}
