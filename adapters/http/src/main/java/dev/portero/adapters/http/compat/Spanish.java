package dev.portero.adapters.http.compat;

import dev.portero.domain.account.Refusal;

/** The sentences that more than one compatible API says. */
public final class Spanish {
    public static final String WRONG_CREDENTIALS = "Credenciales incorrectas";
    /** Frontends match this text, so it stays the same whatever {@code lockout.duration} is. */
    public static final String LOCKED = "Cuenta bloqueada por 15 minutos debido a múltiples intentos fallidos";

    public static final String REGISTRATION_CLOSED = "El registro está cerrado. Contacta al administrador.";
    public static final String PASSWORD_CHANGED = "Contraseña actualizada exitosamente";
    public static final String LAST_ADMINISTRATOR = "No se puede quitar al último administrador.";

    private Spanish() {}

    public static String refusal(Refusal refusal) {
        return switch (refusal) {
            case BLOCKED -> "Tu cuenta ha sido bloqueada. Contacta al administrador.";
            case UNVERIFIED -> "Debes verificar tu correo electrónico primero.";
            case PENDING -> "Tu cuenta está pendiente de aprobación por un administrador.";
            case REJECTED -> "Tu solicitud de cuenta fue rechazada. Contacta al administrador.";
            case SECOND_FACTOR_NEEDED -> "Tu cuenta requiere un segundo factor que este acceso no puede comprobar.";
        };
    }
}
