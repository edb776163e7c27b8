package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.trust.Facts;
import dev.portero.domain.account.AccountId;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class FactsContract extends StoreContract {
    private final String subject = Samples.unique();
    private final Facts.Fact plain = new Facts.Fact(subject, "plain", "");
    private final Facts.Fact first = new Facts.Fact(subject, "n".repeat(32), "a".repeat(64));
    private final Facts.Fact second = new Facts.Fact(subject, first.name(), "A".repeat(64));
    private final Facts.Fact others = new Facts.Fact(Samples.unique(), first.name(), first.detail());
    private final List<Facts.Fact> all = List.of(plain, first, second, others);

    protected abstract Facts facts();

    @Test
    void aFactIsFoundOnlyByItsSubjectNameAndDetail() {
        run(() -> List.of(plain, first, first).forEach(facts()::add));

        assertThat(facts().among(all)).containsExactlyInAnyOrder(plain, first);
        assertThat(facts().among(List.of(second))).isEmpty();
        assertThat(facts().among(List.of())).isEmpty();
    }

    @Test
    void removingTakesEveryDetailOfANameAndNothingElse() {
        run(() -> all.forEach(facts()::add));

        run(() -> facts().remove(subject, Set.of(first.name(), "never added")));
        assertThat(facts().among(all)).containsExactlyInAnyOrder(plain, others);

        run(() -> facts().add(second));
        assertThat(facts().among(all)).containsExactlyInAnyOrder(plain, second, others);
    }

    @Test
    void ofParallelReplacementsUnderALockOneIsLeft() {
        AccountId account = newAccount().id();
        List<Facts.Fact> candidates = IntStream.range(0, 8)
                .mapToObj(n -> new Facts.Fact(subject, "latest", "detail " + n))
                .toList();

        Race.of(
                8,
                n -> call(() -> {
                    stores().accounts().lock(account);
                    facts().remove(subject, Set.of("latest"));
                    facts().add(candidates.get(n));
                    return n;
                }));

        assertThat(facts().among(candidates)).hasSize(1);
    }
}
