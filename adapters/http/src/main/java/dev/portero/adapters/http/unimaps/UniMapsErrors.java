package dev.portero.adapters.http.unimaps;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.ErrorShape;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.domain.session.Client;
import java.util.List;
import java.util.Map;

/**
 * Laravel's shape. The frontend shows {@code message} and then each text in {@code errors} to the user, so the one
 * does not repeat the others, and no text holds a field's wire name. The answer to a missing {@code email} is fixed.
 */
final class UniMapsErrors implements ErrorShape {
    private static final FieldError TAKEN = new FieldError("email", FieldError.Cause.TAKEN);
    private static final Map<String, String> LABELS = Map.of(
            "email", "el correo",
            "secure_email", "el correo seguro",
            "password", "la contraseña",
            "name", "el nombre completo",
            "nombres", "el nombre",
            "apellidos", "el apellido",
            "code", "el código",
            "token", "el enlace",
            "secure_key_content", "el archivo de clave segura");

    private final ErrorShape laravel = new LaravelErrors();

    @Override
    public Reply fault(Fault fault, Client client) {
        return laravel.fault(fault, client);
    }

    @Override
    public Reply invalid(List<FieldError> errors, Client client) {
        if (errors.contains(LaravelErrors.MISSING_EMAIL)) {
            return laravel.invalid(List.of(LaravelErrors.MISSING_EMAIL), client);
        }
        return LaravelErrors.invalid(
                errors.contains(TAKEN) ? "El correo ya está registrado" : "Los datos no son válidos.",
                errors,
                UniMapsErrors::text);
    }

    private static String text(FieldError error) {
        String label = LABELS.getOrDefault(error.field(), "el dato");
        return switch (error.cause()) {
            case REQUIRED -> "Falta " + label + ".";
            case WRONG_TYPE, MALFORMED, NOT_APPLIED -> "Revisa " + label + ": su formato no es correcto.";
            case TOO_LONG -> "Acorta " + label + ": tiene demasiados caracteres.";
            case PASSWORD_LENGTH -> "La contraseña debe tener entre 8 y 256 caracteres.";
            case PASSWORD_TOO_COMMON -> "Esa contraseña es muy común; elige otra.";
            case PASSWORD_BREACHED -> "Esa contraseña se filtró en otro sitio; elige otra.";
            case DOMAIN_NOT_ALLOWED -> "Usa un correo de un dominio permitido.";
            case NOT_CONFIRMED -> "La contraseña no coincide con su confirmación.";
            case SAME_AS_EMAIL -> "El correo seguro debe ser distinto del correo de la cuenta.";
            case AMBIGUOUS_DOMAIN ->
                "Revisa " + label + ": escribe su dominio en la forma xn--, o podría llegar a otro dominio.";
            case TAKEN -> "Usa otra dirección o, si esa es tuya, recupera su contraseña.";
            case WRONG -> "Revisa " + label + ": no coincide con la de la cuenta.";
            case BAD_SECRET -> "Revisa " + label + ": es incorrecto, ya se usó o expiró.";
        };
    }
}
