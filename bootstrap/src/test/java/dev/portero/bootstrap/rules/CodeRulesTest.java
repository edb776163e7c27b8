package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.EndToEnd;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeRulesTest extends EndToEnd {
    private void miss(String who, String code, int times) {
        IntStream.range(0, times)
                .forEach(n -> http.post("verify-code", "email", who, "code", otherThan(code))
                        .is(422));
    }

    @Test
    void oneOfManyRedemptionsWins() {
        String who = account();
        String otp = otp(who);
        assertThat(Race.of(12, n -> verifyOtp(who, otp).status())).containsOnlyOnce(200);
        String code = resetCode(who);
        List<Integer> statuses =
                Race.of(8, n -> reset(who, code, NEW_PASSWORD + n).status());
        assertThat(statuses).containsOnlyOnce(200);
        login(who, NEW_PASSWORD + statuses.indexOf(200)).is(200);
    }

    @Test
    void fiveWrongTriesKillACodeOnWhicheverRoutesTheyArrive() {
        String who = account();
        String code = resetCode(who);
        miss(who, code, 1);
        reset(who, otherThan(code)).is(422);
        http.post("reset-password", "correo", who, "codigo", otherThan(code), "newPassword", NEW_PASSWORD)
                .is(401);
        http.post("/recover-password", "email", who, "token", code, "password", NEW_PASSWORD)
                .is(422);
        http.post("verify-code", "email", who, "code", code).is(200);
        miss(who, code, 1);
        reset(who, code).is(422);
    }

    @Test
    void newCodesDoNotBuyMoreThan15TriesAnHour() {
        String who = account();
        IntStream.range(0, 3).forEach(n -> miss(who, resetCode(who), 5));
        after(Duration.ofMinutes(59));
        String code = resetCode(who);
        reset(who, code).is(422);
        verifyOtp(who, otp(who)).is(200);
        after(Duration.ofMinutes(1));
        reset(who, code).is(200);
    }

    @Test
    void aCodeIsBoundToItsAccountAndItsPurposeAndANewOneKillsIt() {
        String who = account();
        String other = account();
        String old = resetCode(who);
        resetCode(other);
        reset(other, old).is(422);
        reset(who, otp(who)).is(422);
        String current = resetCode(who);
        reset(who, old).is(422);
        reset(who, current).is(200);
    }

    @Test
    void inputIsTakenAsPeopleTypeIt() {
        String who = twoFactorAccount();
        String typed = " " + challenge(who).replace("-", " – ").toLowerCase(Locale.ROOT) + "\n";
        http.post(
                        "two-factor/verify",
                        "email",
                        " " + who.toUpperCase(Locale.ROOT) + " ",
                        "code",
                        typed,
                        "remember",
                        true)
                .is(200);
    }

    @Test
    void aCodeSentAsANumberGetsItsZerosBack() {
        String who = account();
        String code = Stream.generate(() -> {
                    after(Duration.ofMinutes(2));
                    return otp(who);
                })
                .filter(candidate -> candidate.startsWith("0"))
                .findFirst()
                .orElseThrow();
        verifyOtp(who, Integer.parseInt(code)).is(200);
    }

    @Test
    void noSecretIsStoredInTheClear() throws IOException {
        String who = twoFactorAccount();
        String code = challenge(who);
        String token =
                http.post("two-factor/verify", "email", who, "code", code).text("token");
        List<String> secrets = List.of(
                PASSWORD,
                code,
                code.replace("-", ""),
                token.substring(token.indexOf('|') + 1),
                http.bearer(token).get("secure-key-download").body(),
                mailedKey(who));
        for (File file : deployment.folder.toFile().listFiles()) {
            assertThat(new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1))
                    .as(file.getName())
                    .doesNotContain(secrets);
        }
    }
}
