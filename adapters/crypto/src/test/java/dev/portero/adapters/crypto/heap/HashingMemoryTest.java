package dev.portero.adapters.crypto.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.portero.application.store.Unavailable;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashingMemoryTest {
    private static final long MIB = 1 << 20;

    private final HashingMemory memory = new HashingMemory(120 * MIB);

    @ParameterizedTest
    @CsvSource({"16, 2", "32, 1", "72, 1"})
    void onlyAsManyRunAtOnceAsFit(int mib, int atOnce) throws InterruptedException {
        Semaphore finish = new Semaphore(0);
        AtomicInteger begun = new AtomicInteger();
        List<Thread> hashing = Stream.generate(() -> Thread.ofPlatform()
                        .start(() -> memory.using(mib * MIB, () -> {
                            begun.incrementAndGet();
                            finish.acquireUninterruptibly();
                            return new byte[0];
                        })))
                .limit(3)
                .toList();

        await().until(() -> hashing.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING));
        assertThat(begun).hasValue(atOnce);
        finish.release(3);
        for (Thread thread : hashing) {
            thread.join();
        }
        assertThat(begun).hasValue(3);
    }

    @Test
    void oneThatCanNeverFitIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> memory.using(73 * MIB, () -> new byte[0]))
                .isInstanceOf(Unavailable.class)
                .hasMessageContaining("-Xmx");
    }
}
