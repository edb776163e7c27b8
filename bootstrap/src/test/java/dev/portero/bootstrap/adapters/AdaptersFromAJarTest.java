package dev.portero.bootstrap.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.adapter.AdapterFactory;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.PorteroProcess;
import dev.portero.bootstrap.harness.Sources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adapters that are compiled here and known to Portero only by their jar. */
class AdaptersFromAJarTest {
    private static final String PASSWORD = "tiza-verde-4817";
    private static final String SERVICES = "META-INF/services/" + AdapterFactory.class.getName();
    private static final String IMPORTS = Stream.of(
                    "application.adapter",
                    "application.mail",
                    "application.limit",
                    "application.password",
                    "application.ports",
                    "application.session",
                    "domain.password",
                    "domain.session")
            .map(name -> "import dev.portero." + name + ".*;")
            .collect(Collectors.joining("", "import java.util.*; import java.time.*; import java.nio.file.*;", ""));
    private static final String WRITE = """
        static Delivery write(String file, Object line) {
            try { Files.writeString(Path.of(file), line + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND); }
            catch (java.io.IOException e) { throw new IllegalStateException(e); }
            return new Delivery.Sent();
        }""";
    private static final String COURIER =
            "String file = settings.require(\"out-file\"); return letter -> write(file, letter.subject() + letter.text());";

    @TempDir
    Path folder;

    private Path jars;
    private Path out;

    @AutoClose
    private Deployment deployment;

    @BeforeEach
    void prepare() throws IOException {
        jars = Files.createDirectory(folder.resolve("adapters"));
        out = Files.createFile(folder.resolve("out"));
        deployment = new Deployment(
                folder.resolve("data"), "adapters.dir", jars.toString(), "adapters.mine.out-file", out.toString());
    }

    private Map<String, byte[]> adapter(String factory, String port, String name, String create) throws IOException {
        Map<String, byte[]> entries = Sources.entries(Sources.compile(
                folder, Map.of("org.example." + factory, IMPORTS + """
            public class %1$s implements AdapterFactory<%2$s> {
                public Class<%2$s> port() { return %2$s.class; }
                public String name() { return "%3$s"; }
                public %2$s create(AdapterSettings settings) { %4$s }
                %5$s
            }""".formatted(factory, port, name, create, WRITE))));
        entries.put(SERVICES, ("# a comment\norg.example." + factory + "\n").getBytes(UTF_8));
        return entries;
    }

    private void install(String factory, String port, String name, String create) throws IOException {
        Sources.jar(jars.resolve(factory + ".jar"), adapter(factory, port, name, create));
    }

    private Answer signUp(String password) {
        return deployment
                .http()
                .post("/v1/accounts", "email", "ana@example.org", "password", password, "name", "Ana")
                .is(202);
    }

    private void awaitWritten(String... texts) {
        Deployment.eventually().untilAsserted(() -> assertThat(out).content().contains(texts));
    }

    private void refusesToStart(String... reasons) {
        Deployment.Outcome outcome = deployment.command("", "serve");
        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.err()).startsWith("portero: ").contains(reasons).hasLineCount(1);
    }

    @Test
    void aCourierGetsWordedMailAndIsListed() throws IOException {
        install("Mine", "MailCourier", "mine", COURIER);
        assertThat(deployment.command("", "adapters").out().lines())
                .contains(
                        "database\tjdbc\tjdbc (built in)",
                        "blacklist\tdatabase\tdatabase (built in), redis (built in)",
                        "mail\tsmtp\tinbox (built in), mine (Mine.jar), smtp (built in)");
        assertThat(deployment.folder).doesNotExist();

        deployment.restart("adapters.mail", "mine");
        signUp(PASSWORD);
        assertThat(deployment.command("", "mail", "test", "ana@example.org").exitCode())
                .isZero();

        awaitWritten("Verify your email address", "/verify-email?token=", "Test mail from Portero");
        assertThat(deployment.command("", "adapters").out()).contains("mail\tmine\t");
        assertThat(deployment.mail.all("ana@example.org")).isEmpty();
    }

    @Test
    void aTransportOfAnEarlierReleaseGetsTheLinkAfterTheResetCode() throws IOException {
        install(
                "Mine",
                "MailTransport",
                "mine",
                "return mail -> write(settings.require(\"out-file\"), mail.topic() + \" \" + mail.enclosure().shape());");
        deployment.restart("adapters.mail", "mine");
        signUp(PASSWORD);

        deployment.http().post("forgot-password", "email", "ana@example.org").is(200);

        awaitWritten("RESET_PASSWORD SIX_DIGITS\nRESET_PASSWORD TOKEN\n");
    }

    @Test
    void whileABackgroundTaskIsBrokenTheNodeIsNotReady() throws IOException {
        install("Mine", "MailCourier", "mine", """
            String flag = settings.require("out-file");
            settings.host().repeat("mine", Duration.ofMillis(10), () -> {
                if (Files.exists(Path.of(flag))) { throw new NoClassDefFoundError("planted"); }
            });""" + COURIER);
        deployment.restart("adapters.mail", "mine");

        Deployment.eventually()
                .untilAsserted(() -> deployment.http().get("/health/ready").is(503));
        deployment.http().get("/health/live").is(200);
        Files.delete(out);
        Deployment.eventually()
                .untilAsserted(() -> deployment.http().get("/health/ready").is(200));
    }

    @Test
    void whenMemoryRunsOutInARequestTheProcessEnds() throws IOException {
        install("Mine", "RateCounters", "mine", """
            return new RateCounters() {
                public void increment(String key, Duration window, Instant now) {}
                public Optional<Count> read(String key, Instant now) { return Optional.of(new Count(new long[1 << 30].length, now)); }
            };""");
        deployment.set("adapters.counters", "mine", "limits.per-address", "5");
        Files.createDirectories(deployment.folder);
        try (PorteroProcess server =
                new PorteroProcess(deployment).withHeap("128m").start()) {
            assertThatThrownBy(() -> server.http().post("/v1/sessions")).isInstanceOf(UncheckedIOException.class);

            assertThat(server.exit().join().exitValue()).isEqualTo(3);
            assertThat(server.log()).contains("OutOfMemoryError");
        }
    }

    @Test
    void aTransportOfTheFirstReleaseGetsOnlyTopicsThatItKnows() throws IOException {
        install("Mine", "MailTransport", "mine", "return mail -> write(settings.require(\"out-file\"), mail.topic());");
        deployment.restart("adapters.mail", "mine");
        signUp(PASSWORD);
        signUp("puerta-falsa-7731");
        deployment
                .http()
                .post("register", "correo", "ana@example.org", "password", PASSWORD, "nombre", "Ana")
                .is(400);

        awaitWritten("VERIFY_ADDRESS\nVERIFY_ADDRESS\nALREADY_REGISTERED\n");
    }

    @Test
    void theBlacklistTheCountersAndTheHasherAreSwappedAndClosed() throws IOException {
        install("List", "Blacklist", "mine", """
            return new Blacklist() {
                public void addAll(java.util.List<Revocation> entries) {}
                public boolean refuses(TokenId token, Instant now) { return true; }
                public int sweep(Instant cutoff) { return 0; }
            };""");
        install("Counts", "RateCounters", "mine", """
            String file = settings.require("out-file");
            settings.host().repeat("mine", Duration.ofHours(1), () -> write(file, "repeated"));
            class Counters implements RateCounters, AutoCloseable {
                public void increment(String key, Duration window, Instant now) { write(file, "counted " + key); }
                public Optional<Count> read(String key, Instant now) { return Optional.empty(); }
                public void close() { write(file, "closed"); }
            }
            return new Counters();""");
        install("Hashes", "PasswordHasher", "mine", """
            return new PasswordHasher() {
                public PasswordHash hash(Password password) { return new PasswordHash("mine " + password.typed().hashCode()); }
                public boolean matches(Password password, PasswordHash hash) { return hash(password).equals(hash); }
                public boolean isOutdated(PasswordHash hash) { return false; }
                public Optional<String> objectionTo(PasswordHash hash) { return Optional.empty(); }
            };""");
        deployment.restart(
                "adapters.blacklist",
                "mine",
                "adapters.counters",
                "mine",
                "adapters.hasher",
                "mine",
                "limits.per-address",
                "9");
        signUp(PASSWORD);
        Http http = deployment.http();
        http.post("/v1/accounts/verify", "token", deployment.mail.token("ana@example.org", "verify-email"))
                .is(204);

        http.bearer(http.post("/v1/sessions", "email", "ana@example.org", "password", PASSWORD)
                        .is(201)
                        .text("access_token"))
                .get("/v1/check")
                .is(401);
        assertThat(deployment.query("SELECT password_hash FROM accounts"))
                .singleElement()
                .asString()
                .startsWith("mine ");
        awaitWritten("counted 127.0.0.1", "repeated");
        deployment.stop();
        assertThat(out).content().endsWith("closed\n");
    }

    @Test
    void aDatabaseWithOnlyTheFirstStoresLosesOnlyTheLaterFeatures() throws IOException {
        install("Old", "Storage", "old", """
            Storage inner = new dev.portero.adapters.jdbc.JdbcFactory().create(settings);
            return new Storage() {
                public Stores stores() { return inner.stores(); }
                public boolean belongsTo(String fingerprint) { return inner.belongsTo(fingerprint); }
                public String identity() { return inner.identity(); }
                public boolean isReachable() { return inner.isReachable(); }
                public void close() { inner.close(); }
            };""");
        deployment.set("adapters.database", "old", "adapters.mine.out-fiel", "x");
        Files.createDirectories(deployment.folder);
        try (PorteroProcess process = new PorteroProcess(deployment).start()) {
            assertThat(process.log())
                    .contains(
                            "does not provide SignUps, so an unverified",
                            "does not provide RefreshRetries",
                            "No adapter in use has read PORTERO_ADAPTERS_MINE_OUT_FIEL");
        }
        Http http = deployment.start().http();
        signUp("puerta-falsa-7731");
        signUp(PASSWORD);
        String link = deployment.mail.token("ana@example.org", "verify-email");
        http.post("/v1/accounts/verify", "token", link).has("code", "password_required");
        http.post("/v1/accounts/claim", "token", link, "password", PASSWORD).is(204);

        String first = http.post("/v1/sessions", "email", "ana@example.org", "password", PASSWORD)
                .is(201)
                .text("refresh_token");
        http.post("/v1/sessions/refresh", "refresh_token", first).is(200);
        deployment.clock.advance(Duration.ofSeconds(30));
        http.post("/v1/sessions/refresh", "refresh_token", first).is(401);
        assertThat(deployment
                        .command("", "backup", folder.resolve("copy").toString())
                        .err())
                .contains("adapters.database names another adapter");
    }

    @Test
    void inDevelopmentNoMailLeaves() throws IOException {
        install("Mine", "MailCourier", "mine", COURIER);
        deployment.set("adapters.mail", "mine");
        deployment.start(true);
        signUp(PASSWORD);

        Deployment.eventually()
                .until(() -> deployment.http().get("/dev/mail.json").at("mail").size() == 1);
        assertThat(out).isEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        adapters.mail          | nobody  | adapters.mail: there is no adapter named nobody. The known ones are inbox, mine, smtp
        adapters.hasher        | mine    | The known ones are argon2
        adapters.mail          | inbox   | only under serve --dev
        adapters.counters      | redis   | redis.url (PORTERO_REDIS_URL) must be set
        adapters.mine.out-file | ''      | adapters.mine.out-file (PORTERO_ADAPTERS_MINE_OUT_FILE) must be set
        adapters.argon2.iterations | 0   | adapters.argon2.iterations (PORTERO_ADAPTERS_ARGON2_ITERATIONS) must be a whole number
        adapters.dir           | nowhere | adapters.dir must be a folder
        """)
    void aWrongSettingStopsStartUp(String key, String value, String reason) throws IOException {
        install("Mine", "MailCourier", "mine", COURIER);
        deployment.set("adapters.mail", "mine", key, value);
        refusesToStart(reason);
    }

    @Test
    void theFileHoldsAnAdaptersSettingsButNoneForAnAdapterThatIsNotThere() throws IOException {
        install("Mine", "MailCourier", "mine", COURIER);
        deployment.set("adapters.mine.out-file", "");
        Path file = Files.writeString(
                folder.resolve("portero.yml"), "adapters:\n  mail: mine\n  mine:\n    out-file: " + out);
        deployment.command("", "mail", "test", "ana@example.org", "--config", file.toString());
        awaitWritten("Test mail");

        Files.writeString(file, "adapters.mien.out-file: x");
        assertThat(deployment
                        .command("", "adapters", "--config", file.toString())
                        .err())
                .contains("unknown key adapters.mien.out-file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        MailTransport | smtp    | return null;                           | two adapters are named smtp
        MailCourier   | My-Mail | return null;                           | only lower-case letters and digits
        Runnable      | other   | return null;                           | which no adapters.* key selects
        MailCourier   | mine    | return null;                           | create() returned null
        MailCourier   | mine    | throw new IllegalStateException("no"); | the adapter mine (adapters.mail) cannot start: no
        MailCourier   | mine    | throw new NoClassDefFoundError("Lib"); | NoClassDefFoundError: Lib
        """)
    void aFaultyAdapterStopsStartUp(String port, String name, String create, String reason) throws IOException {
        install("Mine", port, name, create);
        deployment.set("adapters.mail", "mine");
        refusesToStart(reason);
    }

    @Test
    void aJarThatCannotLoadIsNamedEvenIfItIsNotInUse() throws IOException {
        Path jar = Files.writeString(jars.resolve("mine.jar"), "half a download");
        refusesToStart("mine.jar cannot be read as a jar");

        Map<String, byte[]> entries = adapter("Mine", "MailCourier", "mine", COURIER);
        Path copy = Files.copy(Sources.jar(jar, entries), jars.resolve("mine-2.jar"));
        refusesToStart("two adapters of one name", "mine.jar", "mine-2.jar");
        Files.delete(copy);

        entries.get("org/example/Mine.class")[7] = 120;
        Sources.jar(jars.resolve("newer.jar"), entries);
        Files.delete(jar);
        refusesToStart("newer.jar", "UnsupportedClassVersionError");

        Files.delete(jars.resolve("newer.jar"));
        Sources.jar(jars.resolve("empty.jar"), Map.of(SERVICES, entries.get(SERVICES)));
        refusesToStart("empty.jar", "ClassNotFoundException: org.example.Mine");
    }
}
