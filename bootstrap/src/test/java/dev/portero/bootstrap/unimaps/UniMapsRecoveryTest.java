package dev.portero.bootstrap.unimaps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniMapsRecoveryTest extends EndToEnd {
    private static final String WRONG_KEY = "Archivo de clave segura inválido";
    private static final String NO_KEY = "Usuario no encontrado o sin clave segura";

    @Test
    void resetsInThreeSteps() {
        String who = accountByUniMaps();
        http.post("forgot-password", "email", who)
                .is(200, "Código enviado exitosamente")
                .has("email", who);
        String code = mail.code(who);
        http.post("verify-code", "email", who, "code", otherThan(code)).is(422, "Código incorrecto");
        http.post("verify-code", "email", who, "code", code)
                .is(200, "Código verificado")
                .has("email", who);
        reset(who, code, "short").rejects("password");
        http.post(
                        "reset-password",
                        "email",
                        who,
                        "code",
                        code,
                        "password",
                        NEW_PASSWORD,
                        "password_confirmation",
                        PASSWORD)
                .rejects("password");
        reset(who, otherThan(code)).is(422, "Código inválido o expirado");
        reset(who, code).is(200, "Contraseña actualizada exitosamente");
        reset(who, code).is(422, "Código inválido o expirado");
        login(who, PASSWORD).is(401);
        login(who, NEW_PASSWORD).is(200);
        mail.take(who, "Tu contraseña cambió");
    }

    @Test
    void theResetCodeLasts15Minutes() {
        String who = accountByUniMaps();
        String code = resetCode(who);
        after(Duration.ofSeconds(899));
        http.post("verify-code", "email", who, "code", code).is(200);
        after(Duration.ofSeconds(1));
        http.post("verify-code", "email", who, "code", code).is(422, "Código incorrecto");
        reset(who, code).is(422, "Código inválido o expirado");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forgot-password", "send-secure-key-email", "resend-verification"})
    void anUnknownAddressGetsSuccessAndNoMail(String route) {
        String who = address();
        http.post(route, "email", who).is(200);
        assertThat(deployment.allMail(who)).isEmpty();
    }

    @Test
    void aDownloadedKeySignsInAndReplacesEveryEarlierOne() {
        String who = accountByUniMaps();
        keyLogin(address(), "key").is(404, NO_KEY);
        keyLogin(who, "key").is(404, NO_KEY);
        String first = signedIn(who).get("secure-key-download").body();
        String mailed = mailedKey(who);
        Answer download = signedIn(who).get("secure-key-download").is(200);
        assertThat(download.header("Content-Disposition")).matches("attachment; filename=\".*\\.jw\"");
        keyLogin(who, first).is(401, WRONG_KEY);
        keyLogin(who, mailed).is(401, WRONG_KEY);
        Answer answer = keyLogin(who, "\uFEFF" + download.body() + "\r\n").is(200, "Acceso concedido con clave segura");
        assertThat(Instant.parse(answer.text("user/secure_key_downloaded_at"))).isEqualTo(deployment.clock.instant());
        http.bearer(answer.text("token")).get("user").is(200);
        mail.take(who, "Tu clave segura cambió");
    }

    @Test
    void aMailedKeyLeavesTheCurrentOneUntilItIsFirstUsed() {
        String who = accountByUniMaps();
        String current = signedIn(who).get("secure-key-download").body();
        String late = mailedKey(who);
        after(Duration.ofHours(24));
        keyLogin(who, late).is(401, WRONG_KEY);
        String mailed = mailedKey(who);
        keyLogin(who, current).is(200);
        keyLogin(who, mailed).is(200).has("user/secure_key_downloaded_at", null);
        keyLogin(who, current).is(401, WRONG_KEY);
        after(Duration.ofDays(400));
        keyLogin(who, mailed).is(200);
    }

    @Test
    void aKeyWorksDuringALockoutAndStandsInForAnOptionalCode() {
        String who = twoFactorAccount();
        lockOut(who);
        keyLogin(who, mailedKey(who)).is(200);
        login(who, PASSWORD).is(429);
    }

    @Test
    void aKeyDoesNotGetRoundTheAccountsStanding() {
        String who = unverifiedByUniMaps();
        String key = mailedKey(who);
        keyLogin(who, "not the key").is(401, WRONG_KEY);
        keyLogin(who, key).is(403, "Debes verificar tu correo electrónico primero.");
        http.post("verify-email", "token", mail.token(who, "verify-email")).is(200);
        keyLogin(who, key).is(200);
        decide(who, "rechazado");
        keyLogin(who, key).is(403);
        block(who);
        keyLogin(who, key).is(403, "Tu cuenta ha sido bloqueada. Contacta al administrador.");
    }
}
