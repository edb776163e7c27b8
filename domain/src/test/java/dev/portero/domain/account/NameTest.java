package dev.portero.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.domain.value.InvalidValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class NameTest {
    private final Name name = Name.of(" María ", "López");

    @Test
    void revisingOnePartKeepsTheOther() {
        assertThat(name.revise(null, "Ana", null)).isEqualTo(new Name("Ana López", "Ana", "López"));
        assertThat(name.revise(null, null, "Ruiz")).isEqualTo(new Name("María Ruiz", "María", "Ruiz"));
        assertThat(name.revise("M. Ruiz", null, "Ruiz")).isEqualTo(new Name("M. Ruiz", "María", "Ruiz"));
    }

    @Test
    void aNewFullNameDropsThePartsAndTheSameOneKeepsThem() {
        assertThat(name.revise("李明", null, null)).isEqualTo(new Name("李明", null, null));
        assertThat(name.revise("María López", null, null)).isEqualTo(name);
    }

    @Test
    void isOneLineOfAtMost255Characters() {
        assertThat(Name.of("😀".repeat(255)).full()).hasSize(510);
        for (String typed : List.of(" ", "a\nb", "a\0b", "\uD83D", "x".repeat(256))) {
            assertThatThrownBy(() -> Name.of(typed)).isInstanceOf(InvalidValue.class);
        }
    }
}
