package dev.portero.bootstrap.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.jdbc.PostgresServer;
import dev.portero.adapters.redis.RedisProcess;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Deployment;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @TempDir
    Path folder;

    @AutoClose
    private Deployment deployment;

    @BeforeEach
    void prepare() {
        deployment = new Deployment(folder.resolve("data"));
    }

    private String doctor(int exitCode) {
        Deployment.Outcome outcome = deployment.command("", "doctor");
        assertThat(outcome.exitCode()).as(outcome.out() + outcome.err()).isEqualTo(exitCode);
        return outcome.out();
    }

    @Test
    void beforeTheFirstStartItMakesNothing() {
        assertThat(doctor(0))
                .contains("warning\tdatabase\tThere is none at", "ok\tmail", "warning\tpublic URL", "warning\tclock");
        assertThat(deployment.folder).doesNotExist();
    }

    @Test
    void aSoundDeploymentPassesUntilItsClockDrifts() throws Exception {
        try (PostgresServer postgres = new PostgresServer(folder.resolve("postgres"));
                RedisProcess redis = new RedisProcess(folder)) {
            deployment.restart(
                    "database.url",
                    postgres.newDatabase(),
                    "redis.url",
                    redis.url(),
                    "server.public-url",
                    deployment.settings().publicUrl());
            deployment.clock.advance(Duration.ofMinutes(10));
            assertThat(doctor(1).lines())
                    .filteredOn(line -> !line.startsWith("ok\t"))
                    .singleElement()
                    .asString()
                    .startsWith("failed\tclock")
                    .contains("ahead of the database", "ahead of Redis", "NTP");
            deployment.stop();
        }
    }

    @Test
    void clocksThatAgreePass() {
        ClockCheck clocks = new ClockCheck(deployment.clock);
        clocks.note("the database", deployment.clock.instant().plusSeconds(5));
        assertThat(clocks.run().verdict()).isEqualTo(Finding.Verdict.OK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        server.port        | many                                       | configuration | server.port
        adapters.mail      | nobody                                     | configuration | no adapter named
        secret             | another secret of 32 characters or more    | database      | another secret
        database.url       | jdbc:postgresql://127.0.0.1:FREE/x         | database      | database.url
        redis.url          | redis://127.0.0.1:FREE                     | redis         | redis.url
        mail.smtp.port     | FREE                                       | mail          | mail.smtp.port
        mail.smtp.security | starttls                                   | mail          | STARTTLS
        mail.from          | ''                                         | mail          | mail.from
        server.public-url  | http://127.0.0.1:FREE                      | public URL    | Portero is running, but
        server.public-url  | http://127.0.0.1:OWN/auth                  | public URL    | answers 404
        """)
    void eachFaultIsNamedWithWhatToChange(String key, String value, String subject, String advice) {
        deployment
                .start()
                .set(
                        key,
                        value.replace("FREE", "" + Samples.freePort())
                                .replace("OWN", "" + deployment.http().port()));
        assertThat(doctor(1).lines())
                .filteredOn(line -> line.startsWith("failed"))
                .singleElement()
                .asString()
                .startsWith("failed\t" + subject)
                .contains(advice);
    }
}
