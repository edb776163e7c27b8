package dev.portero.adapters.http.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.helidon.webserver.CloseConnectionException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class BufferBudgetTest {
    private static final int KIB = 1024;

    private final BufferBudget budget = new BufferBudget(1024 * KIB, 10_000);
    private final List<String> dropped = new CopyOnWriteArrayList<>();

    private BufferBudget.Share open(String name, int kib) {
        BufferBudget.Share share = budget.open(() -> dropped.add(name));
        share.add((long) kib * KIB);
        return share;
    }

    @Test
    void thoseWhoHaveWaitedLongestMakeRoomAndNoMoreOfThemThanItTakes() {
        BufferBudget.Share first = open("first", 300);
        BufferBudget.Share second = open("second", 300);

        assertThatThrownBy(() -> first.waitingForClient(() -> second.waitingForClient(() -> {
                    assertThat(open("new", 400).hasRoom()).isTrue();
                    return true;
                })))
                .isInstanceOf(CloseConnectionException.class);

        assertThat(dropped).containsExactly("first");
    }

    @Test
    void aRequestThatIsBeingServedIsNeverDroppedAndTheNewcomerIsRefusedUntilItEnds() {
        BufferBudget.Share working = open("working", 900);
        BufferBudget.Share newcomer = open("new", 200);

        assertThat(newcomer.hasRoom()).isFalse();
        working.endRequest();
        assertThat(newcomer.hasRoom()).isTrue();
        assertThat(dropped).isEmpty();
    }

    @Test
    void idleConnectionsMakeRoomAtTheLimitOfTheirNumber() {
        BufferBudget two = new BufferBudget(1L << 30, 2);
        BufferBudget.Share idle = two.open(() -> dropped.add("idle"));
        two.open(() -> dropped.add("working"));

        assertThatThrownBy(() -> idle.waitingForClient(() -> two.open(() -> {})))
                .isInstanceOf(CloseConnectionException.class);

        assertThat(dropped).containsExactly("idle");
    }

    @Test
    void manySmallValuesWeighMoreThanOneOfTheirLength() {
        assertThat(BufferBudget.weightOf("[],".repeat(100).getBytes(UTF_8)))
                .isGreaterThan(10 * BufferBudget.weightOf("abc".repeat(100).getBytes(UTF_8)));
    }
}
