package dev.portero.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.domain.value.InvalidValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " IRIS@Example.ORG " | iris@example.org
            a+tag@example.org | a+tag@example.org
            o'brien@example.org | o'brien@example.org
            ana@MÜNCHEN.example | ana@xn--mnchen-3ya.example
            ana@xn--mnchen-3ya.example | ana@xn--mnchen-3ya.example
            JOSÉ@example.org | josé@example.org
            """)
    void comparesByItsCanonicalForm(String typed, String canonical) {
        assertThat(EmailAddress.parse(typed).canonical()).isEqualTo(canonical);
        assertThat(EmailAddress.parse(typed))
                .isEqualTo(EmailAddress.parse(canonical))
                .hasSameHashCodeAs(EmailAddress.parse(canonical));
    }

    @Test
    void dropsPastedSpaceAndComposesAccents() {
        assertThat(EmailAddress.parse("\uFEFF\u00A0jose\u0301@example.org\u200B\n"))
                .hasToString("josé@example.org");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ana",
                "@example.org",
                "ana@",
                "ana@example",
                "ana@example.org.",
                "a@b@example.org",
                "a b@example.org",
                "a..b@example.org",
                "a@exa_mple.org",
                "a@example..org",
                "a@example.org\r\nBcc: b@example.org",
                "a@example.org,b@example.org",
                "<a@example.org>",
                "a\0@example.org"
            })
    void refusesWhatIsNotOneAddress(String typed) {
        assertThatThrownBy(() -> EmailAddress.parse(typed)).isInstanceOf(InvalidValue.class);
    }

    @Test
    void takesAsMuchAsMailServersDoAndNoMore() {
        String longest = "a".repeat(64) + "@" + ("b".repeat(61) + ".").repeat(3) + "org";
        assertThat(EmailAddress.parse(longest).canonical()).hasSize(254);
        assertThatThrownBy(() -> EmailAddress.parse(longest.replace(".org", ".örg")))
                .hasMessageContaining("longer");
    }

    @Test
    void theLocalPartHasAtMost64Bytes() {
        assertThat(EmailAddress.parse("a".repeat(64) + "@example.org").canonical())
                .hasSize(76);
        assertThatThrownBy(() -> EmailAddress.parse("é".repeat(33) + "@example.org"))
                .hasMessageContaining("longer");
    }
}
