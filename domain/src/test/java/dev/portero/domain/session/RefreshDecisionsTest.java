package dev.portero.domain.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.SampleAccounts;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A session whose second token was retired at the start, which makes generation 2 its newest. */
class RefreshDecisionsTest {
    private static final Instant START = SampleAccounts.NOW;
    private static final SessionId ID = new SessionId(7);
    private static final Duration WINDOW = Duration.ofSeconds(100);

    private static Session session(int generation) {
        return new Session(
                ID,
                new AccountId(1),
                TokenForm.ROTATING,
                null,
                generation,
                List.of(Proof.PASSWORD),
                Client.NONE,
                new Lifespan(START, START, START.plusSeconds(1000), START.plusSeconds(2000), null));
    }

    private static Optional<Succession> succession(int generation) {
        return Optional.of(new Succession(new TokenId(ID, 1), START, START.plusSeconds(30)))
                .filter(any -> generation == 1);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0, Rotate",
        "2, 999, Rotate",
        "2, 1000, SessionOver",
        "1, 29, Repeat",
        "1, 30, Retry",
        "1, 99, Retry",
        "1, 100, Replay",
        "0, 1, Replay",
        "3, 1, Replay"
    })
    void aRefreshToken(int generation, int second, String expected) {
        RefreshDecision decision = RefreshDecision.of(
                new TokenId(ID, generation),
                session(2),
                () -> new RefreshDecision.History(succession(generation), Optional.empty()),
                WINDOW,
                START.plusSeconds(second));

        assertThat(decision.getClass().getSimpleName()).isEqualTo(expected);
    }

    /** Token 1 was retried at second 50, so token 3 has replaced token 2. */
    @ParameterizedTest
    @CsvSource({"3, 51, Rotate", "1, 79, Repeat", "1, 80, Retry", "1, 100, Replay", "2, 51, Replay"})
    void afterARetryTheWindowStillRunsFromTheFirstUse(int generation, int second, String expected) {
        RefreshRetry retry = new RefreshRetry(new TokenId(ID, 1), new TokenId(ID, 3), START, START.plusSeconds(50));

        RefreshDecision decision = RefreshDecision.of(
                new TokenId(ID, generation),
                session(3),
                () -> new RefreshDecision.History(succession(generation), Optional.of(retry)),
                WINDOW,
                START.plusSeconds(second));

        assertThat(decision.getClass().getSimpleName()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0, false, Renew", "2, 999, false, Renew", "2, 1000, false, Refuse", "1, 29, false, Repeat",
        "1, 30, false, Refuse", "0, 1, false, Refuse", "2, 59, true, SignedOut", "1, 29, true, SignedOut",
        "2, 60, true, Refuse"
    })
    void aRenewableToken(int generation, int second, boolean signedOut, String expected) {
        Session session = signedOut ? session(2).closeAt(START.plusSeconds(60)) : session(2);

        RenewalDecision decision = RenewalDecision.of(
                new TokenId(ID, generation), session, succession(generation), START.plusSeconds(second));

        assertThat(decision.getClass().getSimpleName()).isEqualTo(expected);
    }
}
