package dev.portero.bootstrap.unimaps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.Mailbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniMapsSignInTest extends EndToEnd {
    private static final String LOCKED = "Cuenta bloqueada por 15 minutos debido a múltiples intentos fallidos";
    private static final String UNVERIFIED = "Debes verificar tu correo electrónico primero.";
    private static final String EXPIRED = "El código ha expirado. Solicita un nuevo ingreso para recibir otro código.";

    private Answer verify(String who, String code) {
        return http.post("two-factor/verify", "email", who, "code", code);
    }

    @Test
    void signsInWithAnOpaqueTokenThatLasts30Days() {
        String who = accountByUniMaps();
        Answer answer = http.bearer("1|an old token")
                .post("login", "email", who, "password", PASSWORD)
                .is(200, "Login exitoso")
                .has("user", Map.of("id", idOf(who), "name", "María López", "email", who, "status", "activo"));
        assertThat(answer.text("token")).matches("\\d+\\|[A-Za-z0-9]{40,}");
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        http.bearer(answer.text("token") + "x").get("user").is(401, "Unauthenticated.");
        after(Duration.ofDays(30).minusSeconds(1));
        http.bearer(answer.text("token")).get("user").is(200);
        after(Duration.ofSeconds(1));
        http.bearer(answer.text("token")).get("user").is(401, "Unauthenticated.");
    }

    @Test
    void anUnknownAddressIsNeverCounted() {
        String who = address();
        IntStream.range(0, 7)
                .forEach(n ->
                        login(who, PASSWORD).is(401, "Credenciales incorrectas").hasOnly("", "message"));
    }

    @Test
    void theFifthFailureLocksFor15MinutesAndThenThereAreFiveAgain() {
        String who = accountByUniMaps();
        List.of(4, 3, 2, 1)
                .forEach(left -> login(who, "wrong-one")
                        .is(401, "Credenciales incorrectas")
                        .has("remaining_attempts", left));
        login(who, "wrong-one").is(429, LOCKED).has("blocked", true).has("remaining_seconds", 900);
        after(Duration.ofSeconds(899));
        assertThat(login(who, PASSWORD)
                        .is(429, LOCKED)
                        .has("remaining_seconds", 1)
                        .header("Retry-After"))
                .isEqualTo("1");
        after(Duration.ofSeconds(1));
        login(who, "wrong-one").is(401).has("remaining_attempts", 4);
    }

    @Test
    void theAccountsStandingIsToldOnlyAfterTheRightPassword() {
        String who = unverifiedByUniMaps();
        login(who, "wrong-one").is(401);
        login(who, PASSWORD).is(403, UNVERIFIED);
        block(who);
        login(who, PASSWORD).is(403, "Tu cuenta ha sido bloqueada. Contacta al administrador.");
        String rejected = accountByUniMaps();
        decide(rejected, "rechazado");
        login(rejected, PASSWORD).is(403).hasOnly("", "message");
    }

    @Test
    void theSecondFactorWithholdsTheTokenUntilTheCodeComes() {
        String who = twoFactorAccount();
        login(who, PASSWORD)
                .is(200, "Código de autenticación enviado al correo registrado")
                .has("two_factor_required", true)
                .has("expires_in", 180)
                .hasOnly("", "message", "two_factor_required", "expires_in");
        String code = mail.take(who, Mailbox.GROUPS);
        verify(who, otherThan(code)).is(401, "Código inválido.");
        after(Duration.ofSeconds(179));
        String token = verify(who, code)
                .is(200, "Verificación exitosa. Has iniciado sesión.")
                .has("user/email", who)
                .text("token");
        http.bearer(token).get("user").is(200).has("user/two_factor_enabled", true);
        verify(who, code).is(403, EXPIRED);
    }

    @Test
    void verifyNeedsAKnownVerifiedAccountWithALiveCode() {
        verify(address(), "AAAA-AAAA-AAAA").is(401, "Código inválido.");
        verify(unverifiedByUniMaps(), "AAAA-AAAA-AAAA").is(403, UNVERIFIED);
        String plain = accountByUniMaps();
        verify(plain, otp(plain)).is(403, EXPIRED);
        String who = twoFactorAccount();
        String late = challenge(who);
        after(Duration.ofMinutes(3));
        verify(who, late).is(403, EXPIRED);
        String exhausted = challenge(who);
        IntStream.range(0, 5).forEach(n -> verify(who, otherThan(exhausted)).is(401));
        verify(who, exhausted).is(403, EXPIRED);
    }

    @Test
    void enablingKeepsTokensAndDisablingClearsThePendingCode() {
        String who = accountByUniMaps();
        Http user = signedIn(who);
        Http other = signedIn(who);
        http.post("two-factor/enable").is(401, "Unauthenticated.");
        user.post("two-factor/enable")
                .is(200, "Autenticación en dos pasos activada correctamente.")
                .has("two_factor_enabled", true);
        mail.take(who, "Tu autenticación en dos pasos cambió");
        String pending = challenge(who);
        other.post("two-factor/disable")
                .is(200, "Autenticación en dos pasos desactivada correctamente.")
                .has("two_factor_enabled", false);
        login(who, PASSWORD).is(200, "Login exitoso");
        user.post("two-factor/enable").is(200);
        verify(who, pending).is(403, EXPIRED);
    }

    @Test
    void logoutEndsThisTokenAloneAndAtOnce() {
        String who = accountByUniMaps();
        Http kept = signedIn(who);
        for (Http ended : List.of(signedIn(who), http.bearer(jwt(who)))) {
            ended.post("logout").is(200, "Sesión cerrada exitosamente");
            ended.get("user").is(401, "Unauthenticated.");
        }
        kept.get("user").is(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"login", "forgot-password", "register", "two-factor/verify"})
    void aMissingAddressHasItsFixedAnswer(String route) {
        http.post(route)
                .is(422, "The email field is required.")
                .has("errors", Map.of("email", List.of("El correo es requerido")));
    }
}
