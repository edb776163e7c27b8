package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.EndToEnd;
import java.util.List;
import org.junit.jupiter.api.Test;

class PasswordRulesTest extends EndToEnd {
    @Test
    void parallelGuessesGetFiveVerdictsAndTheLockHoldsOnEveryApi() {
        String who = account();
        List<Integer> statuses = Race.of(16, n -> login(who, "wrong-" + n).status());
        assertThat(statuses)
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(4);
        assertThat(jwtLogin(who, PASSWORD).is(429).header("Retry-After")).isEqualTo("900");
        assertThat(airGuideLogin(who, PASSWORD).is(429).hasOnly("", "error").header("Retry-After"))
                .isEqualTo("900");
    }

    @Test
    void parallelRightPasswordsAllSucceed() {
        String who = account();
        assertThat(Race.of(12, n -> login(who, PASSWORD).is(200).text("token"))).doesNotHaveDuplicates();
    }

    @Test
    void theApisShareOneCountWhichARightPasswordOrAResetClears() {
        String who = account();
        jwtLogin(who, "wrong-one");
        airGuideLogin(who, "wrong-one");
        login(who, "wrong-one").has("remaining_attempts", 2);
        login(who, PASSWORD).is(200);
        login(who, "wrong-one").has("remaining_attempts", 4);
        lockOut(who);
        reset(who, resetCode(who)).is(200);
        login(who, NEW_PASSWORD).is(200);
    }

    @Test
    void aLockSurvivesARestartAndNewParametersRehashAtSignIn() {
        String locked = account();
        String who = account();
        lockOut(locked);
        deployment.restart("password.memory-kib", "128");
        login(locked, PASSWORD).is(429);
        Race.of(6, n -> login(who, PASSWORD).is(200));
        assertThat(deployment
                        .query("SELECT password_hash FROM accounts WHERE id = " + idOf(who))
                        .getFirst())
                .startsWith("$argon2id$v=19$m=128,t=1,p=1$");
        login(who, PASSWORD).is(200);
    }

    @Test
    void commonPasswordsAreRefusedButThoseInTheContractsExamplesAreNot() {
        String who = account();
        String code = resetCode(who);
        List.of("password", "12345678", "QwertyUiop", "Portero2026!", "ÚniMaps-123", "x".repeat(257))
                .forEach(refused -> reset(who, code, refused).rejects("password"));
        List.of("secret1234", "newSecret99", "s3cr3tP@ss", "el portero duerme")
                .forEach(accepted -> reset(who, resetCode(who), accepted).is(200));
    }

    @Test
    void aPasswordIsNormalisedButNeverTrimmed() {
        String who = account();
        reset(who, resetCode(who), " contraseña larga ").is(200);
        login(who, "contraseña larga").is(401);
        login(who, " contrasen\u0303a larga ").is(200);
    }
}
