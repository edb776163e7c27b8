package dev.portero.domain.grant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.SampleAccounts;
import dev.portero.domain.session.Authentication;
import dev.portero.domain.session.Proof;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandsTest {
    private static final Instant NOW = SampleAccounts.NOW;

    /** {@code age} is that of the browser's sign-in, by account 1, and {@code hint} the account that the client names. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # age, max age, hint, consent, granted, without a page
            60,   ,  , NOT_ASKED,    false, CODE
              ,   ,  , NOT_ASKED,    false, LOGIN_REQUIRED
            60, 60,  , NOT_ASKED,    false, CODE
            61, 60,  , NOT_ASKED,    false, LOGIN_REQUIRED
             0,  0,  , NOT_ASKED,    false, LOGIN_REQUIRED
            60,   , 1, NOT_ASKED,    false, CODE
            60,   , 2, NOT_ASKED,    false, LOGIN_REQUIRED
            60,   , 0, NOT_ASKED,    false, LOGIN_REQUIRED
            60,   ,  , ASKED_ONCE,   true,  CODE
            60,   ,  , ASKED_ONCE,   false, CONSENT_REQUIRED
            60,   ,  , ALWAYS_ASKED, true,  CONSENT_REQUIRED
            """)
    void aCodeComesAtOnceOnlyIfEveryDemandIsMet(
            Integer age,
            Integer maxAge,
            Integer hint,
            Demands.Consent consent,
            boolean granted,
            Demands.Answer silent) {
        Optional<Authentication> current = Optional.ofNullable(age).map(DemandsTest::signIn);
        boolean unreadable = Objects.equals(hint, 0);

        Demands demands = Demands.of(
                        Optional.ofNullable(maxAge).map(Duration::ofSeconds),
                        Optional.ofNullable(unreadable ? null : hint).map(AccountId::new),
                        unreadable,
                        current,
                        NOW)
                .with(consent, current, account -> granted);

        assertThat(demands.answer(current, false)).isEqualTo(silent);
        assertThat(demands.answer(current, true))
                .isEqualTo(silent == Demands.Answer.CODE ? silent : Demands.Answer.SIGN_IN_PAGE);
    }

    @Test
    void anEarlierConsentDoesNotCountWhereSomeoneMustSignInAgain() {
        Optional<Authentication> old = Optional.of(signIn(61));

        Demands demands = Demands.of(Optional.of(Duration.ofSeconds(60)), Optional.empty(), false, old, NOW)
                .with(Demands.Consent.ASKED_ONCE, old, account -> true);

        assertThat(demands.consent()).isTrue();
        assertThat(demands.areMetBy(old.get())).isFalse();
        assertThat(demands.areMetBy(signIn(0))).isTrue();
    }

    private static Authentication signIn(int secondsAgo) {
        return new Authentication(new AccountId(1), List.of(Proof.PASSWORD), NOW.minusSeconds(secondsAgo));
    }
}
