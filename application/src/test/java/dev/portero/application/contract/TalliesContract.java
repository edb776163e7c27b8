package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class TalliesContract extends StoreContract {
    private final String subject = Samples.unique();

    @Test
    void listsTheLiveMarksInOrderAndSweepsTheOld() {
        run(() -> List.of(NOW.plusSeconds(2), NOW, LONG_AGO, NOW.plusSeconds(1))
                .forEach(mark -> stores().tallies().add(subject, mark)));
        assertThat(stores().tallies().live(subject, NOW)).containsExactly(NOW.plusSeconds(1), NOW.plusSeconds(2));
        sweepLongAgo(stores().tallies());
        assertThat(stores().tallies().live(subject, Instant.EPOCH)).hasSize(3);
    }

    @Test
    void equalMarksInParallelAllCount() {
        Race.of(
                8,
                n -> call(() -> {
                    stores().tallies().add(subject, NOW.plusSeconds(1));
                    return n;
                }));
        assertThat(stores().tallies().live(subject, NOW)).hasSize(8);
    }
}
