package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.mail.Outbox;
import dev.portero.application.mail.QueuedMail;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class OutboxContract extends StoreContract {
    private static final Instant EXPIRY = NOW.plusSeconds(600);

    private final String sealed = Samples.unique();

    private Outbox outbox() {
        return stores().outbox();
    }

    private List<QueuedMail> due(Instant now) {
        return outbox().due(now, 1000).stream()
                .filter(mail -> mail.sealed().startsWith(sealed))
                .toList();
    }

    private QueuedMail add(AccountId account) {
        run(() -> outbox().add(account, sealed, NOW, EXPIRY));
        return due(NOW).getLast();
    }

    @Test
    void mailIsDueInOrderUntilItExpires() {
        AccountId account = newAccount().id();
        QueuedMail first = add(account);
        QueuedMail second = add(account);
        assertThat(due(EXPIRY.minusMillis(1))).containsExactly(first, second);
        assertThat(due(EXPIRY)).isEmpty();
        run(() -> outbox().remove(first.id()));
        assertThat(due(NOW)).containsExactly(second);
        run(() -> outbox().removeAll(account));
        assertThat(due(NOW)).isEmpty();
    }

    @Test
    void oneOfManyClaimsItAndItReturnsWhenTheLeaseEnds() {
        QueuedMail mail = add(newAccount().id());
        assertThat(Race.of(8, n -> call(() -> outbox().claim(mail, NOW, NOW.plusSeconds(10)))))
                .containsOnlyOnce(true);
        run(() -> outbox().extendLease(mail.id(), NOW.plusSeconds(20)));
        assertThat(due(NOW.plusSeconds(19))).isEmpty();
        assertThat(due(NOW.plusSeconds(20)))
                .singleElement()
                .extracting(QueuedMail::attempts)
                .isEqualTo(1);
    }

    @Test
    void aFailureSetsTheNextTryOrNone() {
        QueuedMail mail = add(newAccount().id());
        run(() -> outbox().fail(mail.id(), "421 " + "x".repeat(2000), NOW.plusSeconds(5)));
        assertThat(due(NOW.plusSeconds(4))).isEmpty();
        assertThat(due(NOW.plusSeconds(5)).getFirst().lastError()).startsWith("421 x");
        run(() -> outbox().fail(mail.id(), "550", null));
        assertThat(due(NOW.plusSeconds(500))).isEmpty();
    }

    @Test
    void expiredMailIsSwept() {
        AccountId account = newAccount().id();
        run(() -> outbox().add(account, sealed, Instant.EPOCH, LONG_AGO));
        assertThat(due(Instant.EPOCH)).hasSize(1);
        sweepLongAgo(outbox());
        assertThat(due(Instant.EPOCH)).isEmpty();
    }

    @Test
    void onlyFailedMailIsListedAndCanBeRetried() {
        QueuedMail mail = add(newAccount().id());
        long waiting = outbox().waiting(NOW);
        assertThat(call(() -> outbox().retry(mail.id(), NOW))).isFalse();
        run(() -> outbox().fail(mail.id(), "550", null));
        assertThat(outbox().waiting(NOW)).isEqualTo(waiting - 1);
        assertThat(outbox().failed(NOW, mail.id() + 1, 1))
                .extracting(QueuedMail::id)
                .containsExactly(mail.id());
        assertThat(call(() -> outbox().retry(mail.id(), EXPIRY))).isFalse();
        assertThat(call(() -> outbox().retry(mail.id(), NOW) && outbox().claim(mail, NOW, EXPIRY)))
                .isTrue();
        assertThat(call(() -> outbox().retry(mail.id(), NOW))).isFalse();
    }
}
