package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.session.Blacklist;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.TokenId;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

public abstract class BlacklistContract extends StoreContract {
    private static final Instant UNTIL = NOW.plus(Duration.ofDays(1));

    private final TokenId token = new TokenId(Samples.sessionId(), 0);

    protected Blacklist blacklist() {
        return stores().blacklist();
    }

    private boolean add(String key, Instant from, Instant until) {
        run(() -> blacklist().add(new Revocation(key, from, until)));
        return true;
    }

    @Test
    void aTokenIsRefusedFromTheStartOfItsEntry() {
        add(Revocation.keyOf(token), NOW, UNTIL);
        assertThat(blacklist().refuses(token, NOW.minusMillis(1))).isFalse();
        assertThat(blacklist().refuses(token, NOW)).isTrue();
        assertThat(blacklist().refuses(token.next(), NOW)).isFalse();
    }

    @Test
    void aSessionsEntryRefusesEachOfItsTokensEvenInItsGrace() {
        add(Revocation.keyOf(token), NOW.plusSeconds(120), UNTIL);
        add(Revocation.keyOf(token.session()), Revocation.AT_ONCE, UNTIL);
        assertThat(blacklist().refuses(token, NOW)).isTrue();
        assertThat(blacklist().refuses(token.next(), NOW)).isTrue();
        assertThat(blacklist().refuses(new TokenId(Samples.sessionId(), 0), NOW))
                .isFalse();
    }

    @Test
    void theEarliestStartHoldsInAnyOrder() {
        Race.of(8, n -> add(Revocation.keyOf(token), NOW.plusSeconds(n), UNTIL));
        add(Revocation.keyOf(token), NOW.plusSeconds(60), UNTIL);
        assertThat(blacklist().refuses(token, NOW)).isTrue();
    }

    @Test
    void anEntryOutlivesSweepsUntilItsLatestEnd() {
        add(Revocation.keyOf(token), Revocation.AT_ONCE, UNTIL);
        add(Revocation.keyOf(token), Revocation.AT_ONCE, LONG_AGO);
        add(Revocation.keyOf(token.next()), Revocation.AT_ONCE, LONG_AGO);
        sweepLongAgo(blacklist());
        assertThat(blacklist().refuses(token, NOW)).isTrue();
        assertThat(blacklist().refuses(token.next(), NOW)).isFalse();
    }

    @Test
    void anEntryThatWasRolledBackRefusesNothing() {
        assertThatThrownBy(() -> run(() -> {
                    blacklist().add(new Revocation(Revocation.keyOf(token), Revocation.AT_ONCE, UNTIL));
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        assertThat(blacklist().refuses(token, NOW)).isFalse();
    }
}
