package dev.portero.adapters.http.wire;

import dev.portero.domain.account.Language;
import dev.portero.domain.value.Flaw;

/** What is wrong with one field of a request. */
public record FieldError(String field, Cause cause) {
    public enum Cause {
        REQUIRED("is required", "es requerido"),
        WRONG_TYPE("has the wrong JSON type", "no tiene el tipo JSON correcto"),
        MALFORMED("is not valid", "no es válido"),
        TOO_LONG("is too long", "es demasiado largo"),
        PASSWORD_LENGTH("must have 8 to 256 characters", "debe tener entre 8 y 256 caracteres"),
        PASSWORD_TOO_COMMON(
                "is a very common password; choose another", "contiene una contraseña muy común; elige otra"),
        NOT_CONFIRMED("differs from its confirmation", "no coincide con su confirmación"),
        SAME_AS_EMAIL("must differ from the account's address", "debe ser distinto del correo de la cuenta"),
        NOT_APPLIED("cannot be set here", "no se puede cambiar aquí"),
        DOMAIN_NOT_ALLOWED("must be an address of an allowed domain", "debe ser un correo de un dominio permitido"),
        PASSWORD_BREACHED(
                "is a password that has leaked elsewhere; choose another",
                "contiene una contraseña que se filtró en otro sitio; elige otra"),
        AMBIGUOUS_DOMAIN(
                "could be mailed to another domain; write its domain in the xn-- form",
                "podría enviarse a otro dominio; escribe su dominio en la forma xn--"),
        TAKEN("is already registered", "ya está registrado"),
        WRONG("is wrong", "es incorrecto"),
        BAD_SECRET("is wrong, used or expired", "no es válido, ya se usó o expiró");

        private final String english;
        private final String spanish;

        Cause(String english, String spanish) {
            this.english = english;
            this.spanish = spanish;
        }

        static Cause of(Flaw flaw) {
            return switch (flaw) {
                case MISSING -> REQUIRED;
                case MALFORMED -> MALFORMED;
                case TOO_LONG -> TOO_LONG;
                case AMBIGUOUS_DOMAIN -> AMBIGUOUS_DOMAIN;
                case PASSWORD_LENGTH -> PASSWORD_LENGTH;
                case PASSWORD_BREACHED -> PASSWORD_BREACHED;
                case PASSWORD_TOO_COMMON -> PASSWORD_TOO_COMMON;
            };
        }
    }

    public String text(Language language) {
        return new Words(
                        "The " + field + " field " + cause.english + ".",
                        "El campo " + field + " " + cause.spanish + ".")
                .in(language);
    }
}
