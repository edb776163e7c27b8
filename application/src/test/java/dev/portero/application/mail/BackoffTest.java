package dev.portero.application.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Samples;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
    @ParameterizedTest
    @CsvSource({"0, PT15M, PT1S", "3, PT15M, PT8S", "500, PT1H, PT20S", "5, PT24H, PT32S", "500, PT24H, PT5M"})
    void doublesUpToACeilingThatIsLowForAShortLivedCode(int attempts, Duration lifetime, Duration expected) {
        assertThat(Backoff.after(new QueuedMail(1, "", attempts, null, null, Samples.NOW, Samples.NOW.plus(lifetime))))
                .isEqualTo(expected);
    }
}
