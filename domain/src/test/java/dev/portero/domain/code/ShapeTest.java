package dev.portero.domain.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.value.Secret;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
    @ParameterizedTest
    @CsvSource({
        "SIX_DIGITS, \\d{6}",
        "THREE_GROUPS, [A-Z2-9]{4}-[A-Z2-9]{4}-[A-Z2-9]{4}",
        "SIX_GROUPS, ([A-Z2-9]{4}-){5}[A-Z2-9]{4}",
        "TOKEN, [A-Za-z0-9]{43}",
        "KEY, [A-Za-z0-9]{64}"
    })
    void generatesItsForm(Shape shape, String form) {
        Random random = new Random(1);
        assertThat(Stream.generate(() -> shape.generate(random).reveal()).limit(200))
                .allMatch(text -> text.matches(form))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ABCD-EFGH-2345", "abcdefgh2345", " abcd efgh\u00A02345\n", "ABCD–EFGH—2345", "ABCD−EFGH‑２３４５"})
    void aCodeIsTheSameHoweverItIsTyped(String typed) {
        assertThat(Shape.THREE_GROUPS.normalize(new Secret(typed))).isEqualTo("ABCDEFGH2345");
    }

    @Test
    void aKeyKeepsItsCaseButNotWhatAnEditorAdds() {
        assertThat(Shape.KEY.normalize(new Secret("\uFEFFaB-c\r\n"))).isEqualTo("aB-c");
    }

    @Test
    void textFarLongerThanAnySecretIsNotCleaned() {
        String padded = " ".repeat(1024) + "123456";

        assertThat(Shape.SIX_DIGITS.normalize(new Secret(padded.substring(6)))).isEqualTo("123456");
        assertThat(Shape.SIX_DIGITS.normalize(new Secret(padded))).isEqualTo(padded);
    }
}
