package dev.portero.domain.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.SampleAccounts;
import dev.portero.domain.value.Digest;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeJudgementTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            TOKEN,      0, 59, own,   true,  RIGHT_TOKEN
            TOKEN,      0, 59, own,   false, WRONG
            TOKEN,      0, 60, own,   true,  EXPIRED_TOKEN
            TOKEN,      0, 60, own,   false, NONE_LIVE
            SIX_DIGITS, 4, 59, own,   true,  GUESS
            SIX_DIGITS, 4, 59, own,   false, GUESS
            SIX_DIGITS, 0, 59, other, false, WRONG
            SIX_DIGITS, 5, 59, own,   true,  NONE_LIVE
            SIX_DIGITS, 0, 60, own,   true,  NONE_LIVE
            """)
    void judges(Shape shape, int wrongTries, int second, String scope, boolean matches, CodeJudgement expected) {
        Instant start = SampleAccounts.NOW;
        OneTimeSecret stored = new OneTimeSecret(
                new AccountId(1),
                Purpose.SIGN_IN,
                shape,
                "own",
                new Digest("d"),
                SampleAccounts.OWN,
                wrongTries,
                start.plusSeconds(60));

        assertThat(CodeJudgement.of(stored, scope, matches, start.plusSeconds(second)))
                .isEqualTo(expected);
    }
}
