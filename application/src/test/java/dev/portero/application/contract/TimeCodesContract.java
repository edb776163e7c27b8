package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.factor.TimeCodes;
import dev.portero.domain.value.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public abstract class TimeCodesContract {
    private static final Secret RFC_SECRET = new Secret("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ");

    protected abstract TimeCodes codes();

    /** The SHA-1 vectors of RFC 6238, appendix B. A six-digit code is the end of the eight-digit one. */
    @ParameterizedTest
    @CsvSource({
        "59, 94287082",
        "1111111109, 07081804",
        "1111111111, 14050471",
        "1234567890, 89005924",
        "2000000000, 69279037",
        "20000000000, 65353130"
    })
    void givesTheCodesOfTheRfc(long seconds, String code) {
        assertThat(Race.of(4, n -> codes().codeAt(RFC_SECRET, seconds / 30).reveal()))
                .containsOnly(code.substring(2));
    }

    @Test
    void aSecretIs160BitsInBase32() {
        assertThat(codes().newSecret().reveal())
                .matches("[A-Z2-7]{32}")
                .isNotEqualTo(codes().newSecret().reveal());
    }
}
