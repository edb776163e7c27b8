package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.store.Unavailable;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

public abstract class TransactionsContract extends StoreContract {
    @Test
    void aFailureUndoesEveryWriteAndSkipsTheActions() {
        String subject = Samples.unique();
        AtomicBoolean acted = new AtomicBoolean();
        assertThatThrownBy(() -> run(() -> {
                    stores().tallies().add(subject, NOW.plusSeconds(9));
                    stores().transactions().afterCommit(() -> acted.set(true));
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(stores().tallies().live(subject, NOW)).isEmpty();
        assertThat(acted).isFalse();
    }

    @Test
    void othersSeeAWriteOnlyOnceItIsCommitted() {
        String subject = Samples.unique();
        Supplier<Integer> seenByAnother = () -> CompletableFuture.supplyAsync(
                        () -> stores().tallies().live(subject, NOW).size())
                .join();
        List<Integer> seen = new ArrayList<>();
        run(() -> {
            stores().tallies().add(subject, NOW.plusSeconds(9));
            stores().transactions().afterCommit(() -> seen.add(seenByAnother.get()));
            assertThat(stores().tallies().live(subject, NOW)).hasSize(1);
            seen.add(seenByAnother.get());
        });
        assertThat(seen).containsExactly(0, 1);
    }

    @Test
    void aWriteNeedsATransaction() {
        assertThatThrownBy(() -> stores().tallies().add(Samples.unique(), NOW))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void failedStatementsLeaveTheStoreUsable() {
        Succession succession = new Succession(new TokenId(Samples.sessionId(), 0), NOW, NOW);
        run(() -> stores().successions().add(succession));
        for (int i = 0; i < 30; i++) {
            assertThatThrownBy(() -> run(() -> stores().successions().add(succession)))
                    .isNotInstanceOf(Unavailable.class);
        }
        assertThat(call(() -> stores().successions().find(succession.retired())))
                .contains(succession);
    }

    @Test
    void transactionsThatLockInOppositeOrdersAllCommitOnce() {
        List<AccountId> ids = List.of(newAccount().id(), newAccount().id());
        String subject = Samples.unique();
        Race.of(
                4,
                n -> call(() -> {
                    stores().tallies().add(subject, NOW.plusSeconds(9));
                    return (n % 2 == 0 ? ids : ids.reversed())
                            .stream().map(stores().accounts()::lock).toList();
                }));
        assertThat(stores().tallies().live(subject, NOW)).hasSize(4);
    }
}
