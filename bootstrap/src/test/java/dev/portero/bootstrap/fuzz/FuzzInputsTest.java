package dev.portero.bootstrap.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.nio.file.Files;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the fuzzer's seeds, and each input with which it once found a fault. */
class FuzzInputsTest {
    @ParameterizedTest
    @EnumSource
    void parsesWithoutAFault(Parser parser) {
        File[] inputs = new File("src/test/resources/fuzz", parser.name().toLowerCase(Locale.ROOT)).listFiles();
        assertThat(inputs)
                .isNotEmpty()
                .allSatisfy(input -> assertThatCode(() -> parser.parse(Files.readAllBytes(input.toPath())))
                        .doesNotThrowAnyException());
    }
}
