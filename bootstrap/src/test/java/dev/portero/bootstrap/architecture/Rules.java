package dev.portero.bootstrap.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Set;

/** The architecture, for the code under a root package. */
enum Rules {
    DOMAIN_USES_ITS_ALLOW_LIST,
    APPLICATION_USES_ITS_ALLOW_LIST,
    CORE_HAS_NO_CLOCK_OR_RANDOMNESS_OF_ITS_OWN,
    NO_ADAPTER_KNOWS_ANOTHER,
    NO_API_KNOWS_ANOTHER,
    ONLY_BOOTSTRAP_KNOWS_ADAPTERS,
    ONLY_BOOTSTRAP_KNOWS_CONFIGURATION,
    ROUTE_CLASSES_ARE_PACKAGE_PRIVATE,
    AN_API_HAS_ONE_ENTRY_POINT,
    A_FEATURE_PUTS_ITS_OWN_USE_CASES_TOGETHER,
    SHARED_PARTS_KNOW_NO_FEATURE,
    USE_CASES_TAKE_WHAT_THEY_NEED,
    ACCOUNTS_ARE_STORED_IN_ONE_PLACE,
    NO_PACKAGE_CYCLES;

    private static final String[] PLAIN_JDK = {
        "java.lang",
        "java.lang.invoke",
        "java.lang.runtime",
        "java.util",
        "java.util.function",
        "java.util.stream",
        "java.util.regex",
        "java.util.random",
        "java.time..",
        "java.text",
        "java.nio.charset",
        "org.jspecify.annotations"
    };
    /** The harmless members of packages that otherwise do I/O. */
    private static final Set<String> PURE_CLASSES = Set.of(
            "java.net.IDN",
            "java.security.MessageDigest",
            "java.security.NoSuchAlgorithmException",
            "java.nio.file.Path");

    ArchRule under(String root) {
        return switch (this) {
            case DOMAIN_USES_ITS_ALLOW_LIST -> allowList(root + ".domain..");
            case APPLICATION_USES_ITS_ALLOW_LIST ->
                allowList(root + ".application..", root + ".domain..", "java.util.concurrent..");
            case CORE_HAS_NO_CLOCK_OR_RANDOMNESS_OF_ITS_OWN ->
                noClasses()
                        .that()
                        .resideInAnyPackage(root + ".domain..", root + ".application..")
                        .should()
                        .accessTargetWhere(describe(
                                "reads the time, draws a random number or reads the environment", Rules::isAmbient));
            case NO_ADAPTER_KNOWS_ANOTHER ->
                slices().matching(root + ".adapters.(*)..").should().notDependOnEachOther();
            case NO_API_KNOWS_ANOTHER ->
                slices().matching(root + ".adapters.http.(*)..")
                        .should()
                        .notDependOnEachOther()
                        .ignoreDependency(
                                alwaysTrue(),
                                resideInAnyPackage(root + ".adapters.http.wire", root + ".adapters.http.compat"));
            case ONLY_BOOTSTRAP_KNOWS_ADAPTERS ->
                noClasses()
                        .that()
                        .resideOutsideOfPackages(root + ".bootstrap..", root + ".adapters..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(root + ".adapters..");
            case ONLY_BOOTSTRAP_KNOWS_CONFIGURATION ->
                noClasses()
                        .that()
                        .resideOutsideOfPackage(root + ".bootstrap..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(root + ".bootstrap..", "io.helidon.config..", "picocli..");
            case ROUTE_CLASSES_ARE_PACKAGE_PRIVATE ->
                classes()
                        .that()
                        .implement(root + ".adapters.http.wire.Routes")
                        .should()
                        .bePackagePrivate();
            case AN_API_HAS_ONE_ENTRY_POINT ->
                noClasses()
                        .that()
                        .resideOutsideOfPackage(root + ".adapters.http..")
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(root + ".adapters.http..")
                                .and(not(resideInAnyPackage(
                                        root + ".adapters.http.wire", root + ".adapters.http.server")))
                                .and(describe(
                                        "are no entry point",
                                        type -> !type.getName().matches(".*\\.http\\.\\w+\\.\\w+Api(\\$\\w+)?"))));
            case A_FEATURE_PUTS_ITS_OWN_USE_CASES_TOGETHER ->
                noClasses()
                        .that()
                        .resideOutsideOfPackage(root + ".application..")
                        .should()
                        .callConstructorWhere(describe(
                                "makes a part of a feature",
                                call -> call.getTargetOwner().getPackageName().startsWith(root + ".application.")
                                        && !call.getTargetOwner().isRecord()
                                        && !call.getTargetOwner().isAssignableTo(RuntimeException.class)
                                        && call.getTargetOwner().getPackage().getClasses().stream()
                                                .anyMatch(type ->
                                                        type.getSimpleName().endsWith("Feature"))));
            case SHARED_PARTS_KNOW_NO_FEATURE ->
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application.*..")
                        .and()
                        .resideOutsideOfPackage(root + ".application.feature..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(root + ".application.feature..");
            case USE_CASES_TAKE_WHAT_THEY_NEED ->
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application.feature..")
                        .and()
                        .haveSimpleNameNotEndingWith("Feature")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(root + ".application.core");
            case ACCOUNTS_ARE_STORED_IN_ONE_PLACE ->
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application..")
                        .and()
                        .resideOutsideOfPackage(root + ".application.account")
                        .should()
                        .accessTargetWhere(describe(
                                "stores an account past AccountWriter",
                                access -> access.getTargetOwner()
                                                .getName()
                                                .equals("dev.portero.application.account.Accounts")
                                        && access.getName().matches("add|addAll|save|replace|move|delete")));
            case NO_PACKAGE_CYCLES -> slices().matching(root + ".(**)").should().beFreeOfCycles();
        };
    }

    private static ArchRule allowList(String layer, String... further) {
        return classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(PLAIN_JDK)
                        .or(resideInAnyPackage(layer))
                        .or(resideInAnyPackage(further))
                        .or(describe("are pure", type -> PURE_CLASSES.contains(type.getName()))));
    }

    private static boolean isAmbient(JavaAccess<?> access) {
        return (access.getTargetOwner().getName() + "." + access.getName())
                .matches(
                        "java\\.time\\.\\w+\\.(now|system.*|tick.*)"
                                + "|java\\.lang\\.System\\.(currentTimeMillis|nanoTime|getenv|getProperty|in|out|err)|java\\.lang\\.Math\\.random"
                                + "|java\\.util\\.(Random\\.<init>|Date\\.<init>|UUID\\.randomUUID|concurrent\\.ThreadLocalRandom\\.current|random\\.RandomGenerator\\.(getDefault|of))");
    }
}
