package dev.portero.domain.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.Secret;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 256})
    void lengthCountsComposedCharacters(int length) {
        assertThat(NewPassword.of("e\u0301".repeat(length), text -> false)
                        .password()
                        .normalized())
                .isEqualTo("é".repeat(length));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 257})
    void otherLengthsAreRefused(int length) {
        assertThatThrownBy(() -> NewPassword.of("😀".repeat(length), text -> false))
                .hasFieldOrPropertyWithValue("flaw", Flaw.PASSWORD_LENGTH);
    }

    @Test
    void aCommonPasswordIsRefusedInAnyCase() {
        assertThatThrownBy(() -> NewPassword.of("ILOVEYOU", "iloveyou"::equals))
                .hasFieldOrPropertyWithValue("flaw", Flaw.PASSWORD_TOO_COMMON);
    }

    @Test
    void secretsDoNotPrint() {
        assertThat(List.of(
                                new Password("s3cret"),
                                new PasswordHash("s3cret"),
                                new Secret("s3cret"),
                                new Digest("s3cret"))
                        .toString())
                .doesNotContain("s3cret");
    }

    @Test
    void onlyTextWithMoreMarksThanAnyPasswordIsLeftAsTyped() {
        String longest = "\u03b1\u0313\u0300\u0345".repeat(Password.MAX_LENGTH);
        String marks = "a" + "\u0301".repeat(600) + "\u0316".repeat(600);

        assertThat(NewPassword.of(longest, common -> false).password().normalized())
                .isEqualTo("\u1f82".repeat(Password.MAX_LENGTH));
        assertThat(new Password(marks).normalized()).isEqualTo(marks);
        assertThatThrownBy(() -> NewPassword.of(marks, common -> false)).hasMessageContaining("8 to 256");
    }
}
