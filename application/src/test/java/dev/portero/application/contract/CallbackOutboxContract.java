package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.mail.QueuedMail;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class CallbackOutboxContract extends StoreContract {
    private static final Instant NOW = Samples.NOW;
    private static final Instant EXPIRY = NOW.plusSeconds(600);

    private final String mark = Samples.unique();

    protected abstract CallbackOutbox outbox();

    private void add(String receiver, int account, String text) {
        run(() -> outbox().add(mark + receiver, new AccountId(account), mark + text, NOW, EXPIRY));
    }

    private List<QueuedMail> due(Instant now, int limit) {
        return outbox().due(now, limit).stream()
                .filter(queued -> queued.sealed().startsWith(mark))
                .toList();
    }

    private List<String> texts(Instant now, int limit) {
        return due(now, limit).stream()
                .map(queued -> queued.sealed().substring(mark.length()))
                .toList();
    }

    @Test
    void aMessageWaitsForTheEarlierOnesOfItsReceiverAndAccount() {
        add("a", 1, "first");
        add("a", 1, "second");
        add("a", 1, "third");
        QueuedMail first = due(NOW, 9).getFirst();
        assertThat(Race.of(6, n -> call(() -> outbox().claim(first, NOW, NOW.plusSeconds(10)))))
                .containsOnlyOnce(true);
        add("a", 2, "other account");
        add("b", 1, "other receiver");
        assertThat(texts(NOW, 9)).containsExactlyInAnyOrder("other account", "other receiver");
        assertThat(texts(NOW.plusSeconds(10), 9)).contains("first").hasSize(3);
        run(() -> outbox().fail(first.id(), "given up", null));
        assertThat(texts(NOW, 9)).contains("second").hasSize(3);
        assertThat(outbox().failed(NOW, first.id() + 1, 1))
                .extracting(QueuedMail::lastError)
                .containsExactly("given up");
        assertThat(texts(EXPIRY, 9)).isEmpty();
    }

    @Test
    void aBacklogAtOneReceiverHidesNothingOfAnother() {
        IntStream.rangeClosed(1, 5).forEach(account -> add("a", account, "backlog"));
        add("b", 1, "x".repeat(100_000));
        assertThat(texts(NOW, 2)).containsExactlyInAnyOrder("backlog", "backlog", "x".repeat(100_000));
    }

    @Test
    void aLineThatGrowsWhileItIsSentLosesNothingAndKeepsItsOrder() {
        List<String> sent = new ArrayList<>();
        Runnable send = () -> due(NOW, 9).forEach(queued -> {
            sent.add(queued.sealed().substring(mark.length()));
            run(() -> outbox().remove(queued.id()));
        });

        for (int round = 0; round < 40; round++) {
            String text = Integer.toString(round);
            Race.of(2, n -> {
                (n == 0 ? send : (Runnable) () -> add("a", 1, text)).run();
                return n;
            });
        }
        IntStream.range(0, 40).forEach(round -> send.run());

        assertThat(sent)
                .isEqualTo(IntStream.range(0, 40).mapToObj(Integer::toString).toList());
    }

    @Test
    void oneThatExpiredHoldsUpNoneAfterTheSweep() {
        run(() -> outbox().add(mark + "a", new AccountId(1), mark, Samples.LONG_AGO, Samples.LONG_AGO.plusMillis(1)));
        run(() -> outbox().add(mark + "a", new AccountId(1), mark + "next", Samples.LONG_AGO, EXPIRY));

        sweepLongAgo(outbox());
        assertThat(call(() -> outbox().sweep(Samples.LONG_AGO.plusSeconds(1)))).isZero();

        assertThat(texts(NOW, 9)).containsExactly("next");
    }

    @Test
    void expiredOnesAreSwept() {
        run(() -> outbox().add(mark, new AccountId(1), mark, Samples.LONG_AGO, Samples.LONG_AGO));
        sweepLongAgo(outbox());
    }
}
