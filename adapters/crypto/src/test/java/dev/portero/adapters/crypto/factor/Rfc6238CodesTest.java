package dev.portero.adapters.crypto.factor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.factor.TimeCodes;
import dev.portero.domain.value.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Rfc6238CodesTest {
    private final TimeCodes codes = new Rfc6238Codes();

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
        assertThat(codes.codeAt(new Secret("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"), seconds / 30)
                        .reveal())
                .isEqualTo(code.substring(2));
    }

    @Test
    void aSecretIs160BitsInBase32() {
        assertThat(codes.newSecret().reveal())
                .matches("[A-Z2-7]{32}")
                .isNotEqualTo(codes.newSecret().reveal());
    }
}
