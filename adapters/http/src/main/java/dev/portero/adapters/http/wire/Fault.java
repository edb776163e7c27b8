package dev.portero.adapters.http.wire;

import dev.portero.domain.account.Language;
import dev.portero.domain.session.Client;

/** What can go wrong on any route. Each API puts it in its own error shape. */
public enum Fault {
    BAD_REQUEST(400, "The request is not valid HTTP/1.1.", "La petición no es HTTP/1.1 válido."),
    MALFORMED_BODY(
            400,
            "The body must be a JSON object in UTF-8, nested at most 32 deep.",
            "El cuerpo debe ser un objeto JSON en UTF-8, con 32 niveles como máximo."),
    TOO_MANY_PARTS(
            400, "The request has too many parameters or parts.", "La petición tiene demasiados parámetros o partes."),
    UNAUTHENTICATED(
            401, "The bearer token is missing, invalid or expired.", "El token falta, no es válido o ha expirado."),
    FORBIDDEN(403, "Only an administrator can do this.", "Solo un administrador puede hacer esto."),
    ORIGIN_NOT_ALLOWED(
            403,
            "Pages of this origin may not call. The operator can add it to cors.origins.",
            "Las páginas de este origen no pueden llamar. El operador puede añadirlo a cors.origins."),
    NOT_FOUND(404, "There is nothing here.", "No se encontró lo que buscas."),
    METHOD_NOT_ALLOWED(405, "This path does not take that method.", "Esta ruta no admite ese método."),
    BODY_TOO_LARGE(413, "The body is larger than 64 KiB.", "El cuerpo supera los 64 KiB."),
    RATE_LIMITED(
            429,
            "Too many attempts from your network. Try again shortly.",
            "Demasiados intentos desde tu red. Inténtalo de nuevo en un momento."),
    TOO_MANY_MAILS(
            429,
            "Too many mails were sent to this address. Use the last one, or try again later.",
            "Se enviaron demasiados correos a esta dirección. Usa el último o inténtalo más tarde."),
    INTERNAL_ERROR(500, "Something went wrong on the server.", "Ocurrió un error en el servidor."),
    UNAVAILABLE(
            503,
            "The service is busy or unavailable. Try again shortly.",
            "El servicio está ocupado o no disponible. Inténtalo de nuevo en un momento.");

    private final int status;
    private final String english;
    private final String spanish;

    Fault(int status, String english, String spanish) {
        this.status = status;
        this.english = english;
        this.spanish = spanish;
    }

    public int status() {
        return status;
    }

    public String text(Language language) {
        return new Words(english, spanish).in(language);
    }

    /** For an API that speaks Spanish by contract. No contract covers a request that reaches none of its routes. */
    public String textInSpanishApi(Client client) {
        boolean unrouted = this == NOT_FOUND || this == METHOD_NOT_ALLOWED || this == ORIGIN_NOT_ALLOWED;
        return text(unrouted ? client.languageOr(Language.SPANISH) : Language.SPANISH);
    }
}
