package dev.portero.bootstrap.factors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuthenticatorAppTest extends FactorsEndToEnd {
    @Test
    void itIsOnOnlyOnceConfirmedWhichEndsTheOtherSessions() throws Exception {
        String who = account();
        Http user = session(who);
        Answer setup = user.post("/v1/me/totp", "password", PASSWORD).is(201);
        String secret = setup.text("secret");
        assertThat(scanned(setup.text("qr")))
                .isEqualTo(setup.text("uri"))
                .isEqualTo(
                        "otpauth://totp/Portero:" + who.replace("@", "%40") + "?secret=" + secret + "&issuer=Portero");
        Http other = session(who);
        problem(user.post("/v1/me/totp/confirm", "code", appCode(secret, 5)), 422, "factor_not_confirmed");
        List<String> codes = recoveryCodes(
                user.post("/v1/me/totp/confirm", "code", appCode(secret, 0)).is(200));
        assertThat(codes).hasSize(10).doesNotHaveDuplicates();
        other.get("/v1/me").is(401);
        user.get("/v1/me")
                .has(
                        "second_factor",
                        Map.of("required", false, "email", false, "totp", true, "passkeys", 0, "recovery_codes", 10));
        signIn(who, PASSWORD).has("methods", List.of("totp", "recovery_code"));
        secondStep(who, "totp", appCode(secret, 0)).is(401);
        assertThat(deployment
                        .query("SELECT strong_factors FROM accounts WHERE id = " + idOf(who))
                        .getFirst())
                .doesNotContain(secret, codes.getFirst(), codes.getFirst().replace("-", ""));
        assertThat(deployment.allMail(who)).hasSize(2).last().asString().contains("dos pasos cambió");
    }

    private static String scanned(String dataUri) throws Exception {
        String svg =
                new String(Base64.getDecoder().decode(dataUri.substring("data:image/svg+xml;base64,".length())), UTF_8);
        BitMatrix matrix = new BitMatrix(Integer.parseInt(svg.replaceAll(".*viewBox='0 0 (\\d+).*", "$1")) - 8);
        Pattern.compile("M(\\d+) (\\d+)")
                .matcher(svg)
                .results()
                .forEach(module ->
                        matrix.set(Integer.parseInt(module.group(1)) - 4, Integer.parseInt(module.group(2)) - 4));
        return new Decoder().decode(matrix).getText();
    }

    @Test
    void aCodeMayDriftOneStepAndWorksOnce() {
        String who = account();
        String secret = addApp(session(who)).secret();
        List.of(-2, 2).forEach(drift -> problem(secondStep(who, "totp", appCode(secret, drift)), 401, "invalid_code"));
        secondStep(who, "totp", appCode(secret, -1)).is(201);
        String challenge = signIn(who, PASSWORD).text("challenge");
        assertThat(Race.of(8, n -> answer(challenge, "totp", appCode(secret, 1)).status()))
                .containsOnlyOnce(201);
        List.of(0, 1)
                .forEach(
                        drift -> secondStep(who, "totp", appCode(secret, drift)).is(401));
    }

    @Test
    void wrongTriesAreLimitedAsForMailedCodes() {
        String who = account();
        App app = addApp(session(who));
        for (int round = 0; round < 3; round++) {
            String challenge = signIn(who, PASSWORD).text("challenge");
            IntStream.range(0, 5)
                    .forEach(n -> problem(
                            answer(challenge, n % 2 == 0 ? "totp" : "recovery_code", "12345"), 401, "invalid_code"));
            problem(answer(challenge, "totp", appCode(app.secret(), 0)), 401, "challenge_expired");
        }
        secondStep(who, "totp", appCode(app.secret(), 0)).is(401);
        after(Duration.ofHours(1));
        secondStep(who, "totp", appCode(app.secret(), 0)).is(201);
    }

    @Test
    void anUnfinishedSetUpExpiresAndLeavesTheOldAppAlone() {
        String who = account();
        Http user = session(who);
        App old = addApp(user);
        String secret = user.post("/v1/me/totp", "password", PASSWORD).text("secret");
        IntStream.range(0, 5)
                .forEach(n -> user.post("/v1/me/totp/confirm", "code", "12345").is(422));
        problem(user.post("/v1/me/totp/confirm", "code", appCode(secret, 0)), 422, "setup_expired");
        secondStep(who, "totp", appCode(secret, 0)).is(401);
        secondStep(who, "totp", appCode(old.secret(), 0)).is(201);
    }

    @Test
    void aRecoveryCodeWorksOnceUntilTheyAreRenewedOrTheAppIsRemoved() {
        String who = account();
        List<String> codes = addApp(session(who)).recoveryCodes();
        Http user = bearer(secondStep(
                        who,
                        "recovery_code",
                        " " + codes.get(3).replace("-", "").toLowerCase(Locale.ROOT))
                .is(201)
                .has("user/second_factor/recovery_codes", 9));
        secondStep(who, "recovery_code", codes.get(3)).is(401);
        List<String> renewed = recoveryCodes(
                user.post("/v1/me/recovery-codes", "password", PASSWORD).is(200));
        secondStep(who, "recovery_code", codes.get(4)).is(401);
        secondStep(who, "recovery_code", renewed.getFirst()).is(201);
        user.send("DELETE", "/v1/me/totp", "password", PASSWORD).is(204);
        tokens(who).has("user/second_factor/recovery_codes", 0);
        user.post("/v1/me/recovery-codes", "password", PASSWORD).is(404);
    }

    @Test
    void nothingWeakerGetsInOrTurnsItOff() {
        String who = account();
        Http uniMaps = signedIn(who);
        String mailedBefore = otp(who);
        addApp(uniMaps);
        verifyOtp(who, mailedBefore).is(401);
        secondStep(who, "email", mailedBefore).is(401);
        uniMaps.post("two-factor/disable").is(403).hasOnly("", "message");
        problem(uniMaps.send("DELETE", "/v1/me/totp", "password", PASSWORD), 403, "v1_session_required");
        problem(uniMaps.post("/v1/me/totp", "password", PASSWORD), 403, "v1_session_required");
        problem(uniMaps.post("/v1/me/recovery-codes", "password", PASSWORD), 403, "v1_session_required");
        airGuideLogin(who, PASSWORD).is(403).hasOnly("", "error");
    }

    @Test
    void anAdministratorsResetIsAuditedAndMailed() {
        String who = created("user");
        Http user = session(who);
        addApp(user);
        Http admin = admin();
        admin.post("/v1/admin/users/" + idOf(who) + "/reset-factors").is(200).has("second_factor/totp", false);
        user.get("/v1/me").is(401);
        mail.take(who, "Your second factors were reset");
        admin.get("/v1/admin/events?account_id=" + idOf(who)).has("events/0/action", "factors_reset");
        addApp(session(who));
        assertThat(deployment.command("", "user", "reset-factors", who).exitCode())
                .isZero();
        tokens(who);
    }
}
