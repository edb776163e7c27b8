package dev.portero.application.password;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContextWordsTest {
    private final CommonPasswords refused = new ContextWords("password"::equals, List.of("Nuñez U", "2024"));

    @Test
    void refusesAWordWithOnlyDigitsSignsOrAccentsChanged() {
        assertThat(List.of("nunezu2024!", "1-núñez-u", "password")).allMatch(refused::contains);
    }

    @Test
    void aWordWithoutLettersDoesNotRefuseEveryPasswordWithoutLetters() {
        assertThat(List.of("7391-5582-0046", "nunezu y mas")).noneMatch(refused::contains);
    }
}
