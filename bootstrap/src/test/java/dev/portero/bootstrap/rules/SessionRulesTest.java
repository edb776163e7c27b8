package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SessionRulesTest extends EndToEnd {
    enum Ending {
        RESET,
        BLOCK,
        REJECTION,
        DELETION
    }

    @ParameterizedTest
    @EnumSource
    void endsEverySessionAndPendingCodeAtOnceAndForGood(Ending ending) {
        String who = account();
        Http inGrace = http.bearer(jwt(who));
        List<Http> sessions = List.of(signedIn(who), http.bearer(jwt(who)), http.bearer(airGuideToken(who)), inGrace);
        inGrace.post("/logout").is(204);
        String pending = otp(who);
        switch (ending) {
            case RESET -> reset(who, resetCode(who)).is(200);
            case BLOCK -> {
                block(who);
                admin().post("/api/admin/users/" + idOf(who) + "/unblock").is(200);
            }
            case REJECTION -> {
                decide(who, "rechazado");
                decide(who, "activo");
            }
            case DELETION -> signedIn(who).send("DELETE", "delete-account").is(200);
        }
        sessions.forEach(session -> session.get("/me").is(401));
        verifyOtp(who, pending).is(401);
        http.post("resend-otp", "correo", who).is(200, "Si el correo existe, recibirás un nuevo código.");
        after(Duration.ofHours(2));
        sessions.forEach(session -> session.get("/me").is(401));
    }

    @Test
    void aResetVoidsKeyFilesAndKeepsTheSecondFactor() {
        String who = accountByUniMaps();
        Http user = signedIn(who);
        List<String> keys = List.of(user.get("secure-key-download").body(), mailedKey(who));
        user.post("two-factor/enable").is(200);
        reset(who, resetCode(who)).is(200);
        keys.forEach(key -> keyLogin(who, key).is(404));
        login(who, NEW_PASSWORD).has("two_factor_required", true);
        http.post("send-secure-key-email", "email", who).is(200);
        keyLogin(who, mail.keyFile(who)).is(200);
    }

    @Test
    void aResetOfAnUnverifiedAccountVerifiesItAndDropsTheRecoveryAddress() {
        String who = unverifiedByUniMaps();
        reset(who, resetCode(who), PASSWORD).is(200);
        signedIn(who).get("user").has("user/secure_email", null);
        http.post("send-secure-key-email", "email", who).is(200);
        assertThat(deployment.allMail("safe." + who)).isEmpty();
    }

    @Test
    void aChangeOfAddressVoidsWhatWasMailedToTheOldOne() {
        String who = account();
        String next = address();
        String resetCode = resetCode(who);
        String otp = otp(who);
        Http user = signedIn(who);
        user.put("update-profile", "email", next).is(200);
        user.post("verify-email-change", "code", mail.code(next)).is(200);
        reset(next, resetCode).is(422);
        verifyOtp(next, otp).is(401);
    }

    @Test
    void noSignInThatRacesWithAResetOutlivesIt() {
        String who = account();
        String code = resetCode(who);
        List<Answer> answers = Race.of(12, n -> n == 0 ? reset(who, code).is(200) : login(who, PASSWORD));
        answers.stream()
                .skip(1)
                .filter(answer -> answer.status() == 200)
                .forEach(answer -> http.bearer(answer.text("token")).get("user").is(401));
    }

    @Test
    void expiredRowsAreSweptAndLiveOnesAreNot() {
        String who = account();
        http.bearer(jwt(who)).post("/refresh-jwt").is(200);
        otp(who);
        login(who, "wrong-one");
        after(Duration.ofDays(100));
        Http live = signedIn(created("user"));
        deployment.restart();
        for (String table : List.of("successions", "blacklist", "one_time_secrets", "tallies", "lockouts", "outbox")) {
            Deployment.eventually()
                    .until(() -> deployment.query("SELECT 1 FROM " + table).isEmpty());
        }
        Deployment.eventually()
                .until(() -> deployment
                        .query("SELECT action FROM audit_log ORDER BY id")
                        .equals(List.of("CREATED", "SIGNED_IN")));
        assertThat(deployment.query("SELECT 1 FROM sessions")).hasSize(1);
        live.get("user").is(200);
    }
}
