package dev.portero.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.portero.architecture.AdapterRules;
import dev.portero.bootstrap.harness.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            case ROUTE_CLASSES_ARE_PACKAGE_PRIVATE ->
                Map.of("adapters.http.jwt", "public class Open implements x.adapters.http.wire.Routes {}");
            case AN_API_HAS_ONE_ENTRY_POINT ->
                Map.of("bootstrap", "x.adapters.http.jwt.Planted routes;", "adapters.http.jwt", "");
            case A_FEATURE_PUTS_ITS_OWN_USE_CASES_TOGETHER ->
                Map.of(
                        "bootstrap",
                        "Object made = new x.application.a.Planted();",
                        "application.a",
                        "record AFeature() {}");
            case SHARED_PARTS_KNOW_NO_FEATURE ->
                Map.of("application.mail", "x.application.feature.a.Planted useCase;", "application.feature.a", "");
            case USE_CASES_TAKE_WHAT_THEY_NEED ->
                Map.of("application.feature.a", "x.application.core.Planted core;", "application.core", "");
            case ACCOUNTS_ARE_STORED_IN_ONE_PLACE ->
                Map.of(
                        "application.feature.a",
                        "void store(dev.portero.application.account.Accounts all) { all.save(null); }");
            case NO_PACKAGE_CYCLES ->
                Map.of("application.a", "x.application.b.Planted b;", "application.b", "x.application.a.Planted a;");
        };
        assertThatThrownBy(() -> rule.under("x").check(compile(planted)))
                .hasMessageContainingAll("Architecture Violation", "Planted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"crypto", "files", "jdbc", "provider", "redis", "smtp", "web"})
    void theAdaptersThatShipKeepTheRulesForAnyAdapter(String adapter) {
        assertThatCode(() -> AdapterRules.check("dev.portero.adapters." + adapter))
                .doesNotThrowAnyException();
    }

    @ParameterizedTest
    @EnumSource
    void aRuleForAnyAdapterFailsOnAPlantedViolation(AdapterRules rule) throws IOException {
        String adapter = rule == AdapterRules.STAYS_OUT_OF_THE_CORES_PACKAGES ? "dev.portero.application.mail" : "x";
        JavaClasses planted = switch (rule) {
            case USES_ONLY_PUBLIC_TYPES -> compile(Map.of("mail", "dev.portero.application.mail.Mailer internal;"));
            case STAYS_OUT_OF_THE_CORES_PACKAGES ->
                new ClassFileImporter()
                        .importPath(Sources.compile(folder, Map.of(adapter + ".Planted", "class Planted {}")));
            case TAKES_ITS_SETTINGS_FROM_PORTERO -> compile(Map.of("mail", "String key = System.getenv(\"KEY\");"));
            case HAS_NO_PACKAGE_CYCLES -> compile(Map.of("a", "x.b.Planted b;", "b", "x.a.Planted a;"));
        };
        assertThatThrownBy(() -> rule.of(adapter).check(planted))
                .hasMessageContainingAll("Architecture Violation", "Planted");
    }

    @Test
    void aMisspeltPackageDoesNotPassForAnAdapter() {
        assertThatThrownBy(() -> AdapterRules.check("org.example.nothing"))
                .hasMessageContaining("failed to check any classes");
    }

    /** One class in each package under x, with the given members. */
    private JavaClasses compile(Map<String, String> membersByPackage) throws IOException {
        Map<String, String> sources =
                new HashMap<>(Map.of("x.adapters.http.wire.Routes", "public interface Routes {}"));
        membersByPackage.forEach(
                (name, members) -> sources.put("x." + name + ".Planted", "public class Planted {" + members + "}"));
        return new ClassFileImporter().importPath(Sources.compile(folder, sources));
    }
}
