package dev.portero.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    private static final JavaClasses PORTERO = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.portero");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void holds(Rules rule) {
        rule.under("dev.portero").check(PORTERO);
    }

    @ParameterizedTest
    @EnumSource
    void failsOnAPlantedViolation(Rules rule) throws IOException {
        Map<String, String> planted = switch (rule) {
            case DOMAIN_USES_ITS_ALLOW_LIST -> Map.of("domain", "java.io.File file;");
            case APPLICATION_USES_ITS_ALLOW_LIST -> Map.of("application", "java.net.Socket socket;");
            case CORE_HAS_NO_CLOCK_OR_RANDOMNESS_OF_ITS_OWN ->
                Map.of("domain", "Object now = java.time.Instant.now();");
            case NO_ADAPTER_KNOWS_ANOTHER ->
                Map.of("adapters.http", "x.adapters.jdbc.Planted other;", "adapters.jdbc", "");
            case NO_API_KNOWS_ANOTHER ->
                Map.of("adapters.http.jwt", "x.adapters.http.unimaps.Planted other;", "adapters.http.unimaps", "");
            case ONLY_BOOTSTRAP_KNOWS_ADAPTERS ->
                Map.of("application", "x.adapters.jdbc.Planted adapter;", "adapters.jdbc", "");
            case ONLY_BOOTSTRAP_KNOWS_CONFIGURATION -> Map.of("adapters.smtp", "io.helidon.config.Config config;");
            case NO_PACKAGE_CYCLES ->
                Map.of("application.a", "x.application.b.Planted b;", "application.b", "x.application.a.Planted a;");
        };
        assertThatThrownBy(() -> rule.under("x").check(compile(planted)))
                .hasMessageContainingAll("Architecture Violation", "Planted");
    }

    /** One class in each package, with the given members. */
    private JavaClasses compile(Map<String, String> membersByPackage) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (Map.Entry<String, String> entry : membersByPackage.entrySet()) {
            Path source =
                    Files.createDirectories(folder.resolve(entry.getKey())).resolve("Planted.java");
            arguments.add(Files.writeString(
                            source, "package x." + entry.getKey() + "; public class Planted {" + entry.getValue() + "}")
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return new ClassFileImporter().importPath(folder);
    }
}
