package dev.portero.bootstrap.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
    @ParameterizedTest
    @CsvSource({"unimaps, false", "airguide, true", "jwt, false"})
    void eachExampleLoadsAndTurnsItsApiOn(String api, boolean strict) {
        Settings settings = Settings.load(Path.of("../examples", api + ".yml"), Map.of());
        assertThat(settings.get(Keys.APIS)).containsExactly(api, "v1");
        assertThat(List.of(settings.get(Keys.APPROVAL), settings.get(Keys.SECOND_FACTOR_REQUIRED)))
                .containsOnly(strict);
    }
}
