package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Words;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import tools.jackson.databind.node.ObjectNode;

/** What can go wrong on {@code /v1}, beside the faults of every API. In lower case, each name is a stable code. */
public enum Problem {
    INVALID_FIELDS(422, "Some fields are not valid.", "Algunos campos no son válidos."),
    INVALID_CREDENTIALS(401, "The address or the password is wrong.", "El correo o la contraseña son incorrectos."),
    WRONG_PASSWORD(403, "The password is wrong.", "La contraseña es incorrecta."),
    SIGN_IN_AGAIN(403, "Sign in again to make this change.", "Inicia sesión de nuevo para hacer este cambio."),
    PASSWORD_FIRST(
            403,
            "The password was reset. Sign in with it once, and this passkey as the second step.",
            "La contraseña se restableció. Inicia sesión una vez con ella y con esta llave de acceso como segundo paso."),
    PASSWORD_REQUIRED(
            422,
            "Nothing shows that you asked for this link. Enter the account's password, or reset it from the sign-in page.",
            "Nada demuestra que pediste este enlace. Escribe la contraseña de la cuenta o restablécela desde la página de acceso."),
    RESET_REQUIRED(
            403,
            "Someone else may have set this account's password, so mailed links and codes work only after you reset it. The password itself still signs in.",
            "Otra persona pudo elegir la contraseña de esta cuenta, así que los enlaces y códigos por correo solo funcionan tras restablecerla. La contraseña sigue sirviendo para entrar."),
    LOCKED(
            429,
            "Too many wrong passwords. Try again later, or reset the password.",
            "Demasiadas contraseñas incorrectas. Inténtalo más tarde o restablece la contraseña."),
    ACCOUNT_BLOCKED(
            403,
            "This account is blocked. Ask an administrator.",
            "Esta cuenta está bloqueada. Contacta al administrador."),
    EMAIL_NOT_VERIFIED(
            403,
            "Verify your address first, with the link that was mailed to it.",
            "Verifica primero tu correo con el enlace que te enviamos."),
    APPROVAL_PENDING(
            403,
            "This account is waiting for an administrator's approval.",
            "Esta cuenta espera la aprobación de un administrador."),
    ACCOUNT_REJECTED(
            403,
            "This account was rejected. Ask an administrator.",
            "Esta cuenta fue rechazada. Contacta al administrador."),
    SECOND_FACTOR_REQUIRED(403, "This account needs its second factor.", "Esta cuenta requiere su segundo factor."),
    INVALID_CODE(401, "The code is wrong.", "El código es incorrecto."),
    CHALLENGE_EXPIRED(
            401,
            "This sign-in has expired or had too many wrong codes. Start again.",
            "Este inicio de sesión expiró o tuvo demasiados códigos incorrectos. Empieza de nuevo."),
    INVALID_PASSKEY(401, "This passkey was not accepted.", "Esta llave de acceso no fue aceptada."),
    PASSWORDLESS_OFF(403, "Signing in without a password is turned off.", "El acceso sin contraseña está desactivado."),
    V1_SESSION_REQUIRED(403, "Sign in through /v1 to do this.", "Inicia sesión mediante /v1 para hacer esto."),
    FACTOR_NOT_CONFIRMED(
            422,
            "The code or passkey was not accepted, so nothing was added.",
            "El código o la llave de acceso no fueron aceptados, así que no se añadió nada."),
    SETUP_EXPIRED(
            422,
            "This set-up has expired or had too many wrong codes. Start again.",
            "Esta configuración expiró o tuvo demasiados códigos incorrectos. Empieza de nuevo."),
    TOO_MANY_PASSKEYS(
            409, "An account can have at most 20 passkeys.", "Una cuenta puede tener 20 llaves de acceso como máximo."),
    INVALID_KEY(401, "The address or the key file is wrong.", "El correo o el archivo de clave son incorrectos."),
    INVALID_REFRESH_TOKEN(401, "The session has ended. Sign in again.", "La sesión terminó. Inicia sesión de nuevo."),
    INVALID_TOKEN(422, "This link is not valid, or was already used.", "Este enlace no es válido o ya se usó."),
    TOKEN_EXPIRED(422, "This link has expired. Ask for a new one.", "Este enlace expiró. Solicita uno nuevo."),
    REGISTRATION_CLOSED(
            403,
            "Registration is closed. Ask an administrator for an invitation.",
            "El registro está cerrado. Pide una invitación al administrador."),
    EMAIL_TAKEN(409, "Another account has this address.", "Otra cuenta tiene este correo."),
    INVALID_RETURN_TO(
            400,
            "return_to must be a page under frontend.url, server.public-url or an origin in cors.origins that has no *.",
            "return_to debe ser una página de frontend.url, server.public-url o de un origen de cors.origins sin *."),
    INVALID_CODE_CHALLENGE(
            400,
            "code_challenge must be the SHA-256 of a verifier, in Base64url (S256).",
            "code_challenge debe ser el SHA-256 de un verificador, en Base64url (S256)."),
    INVALID_STATE(
            400,
            "This sign-in was not started here, took too long or is already finished. Start again.",
            "Este inicio de sesión no empezó aquí, tardó demasiado o ya terminó. Empieza de nuevo."),
    PROVIDER_UNAVAILABLE(
            503,
            "The provider is away or gave an answer that cannot be used. Try again later.",
            "El proveedor no responde o dio una respuesta que no sirve. Inténtalo más tarde."),
    PROVIDER_DECLINED(
            403,
            "The sign-in was cancelled or refused at the provider.",
            "El inicio de sesión se canceló o fue rechazado en el proveedor."),
    DOMAIN_NOT_ALLOWED(
            403,
            "This is open only to verified addresses of certain domains.",
            "Esto solo admite correos verificados de ciertos dominios."),
    LINK_REQUIRED(
            403,
            "This sign-in cannot be matched to an account by its address. Sign in or register another way, then link it from your account. Resetting your password may also be enough.",
            "Este acceso no se puede asociar a una cuenta por su correo. Inicia sesión o regístrate de otra forma y vincula el proveedor desde tu cuenta. También puede bastar con restablecer tu contraseña."),
    IDENTITY_TAKEN(409, "That identity is linked to another account.", "Esa identidad está vinculada a otra cuenta."),
    TOO_MANY_IDENTITIES(
            409,
            "An account can have at most 20 linked identities.",
            "Una cuenta puede tener 20 identidades vinculadas como máximo."),
    LAST_WAY_IN(
            409,
            "This is the account's last way in. Set a password or add a passkey first.",
            "Es la última forma de entrar a la cuenta. Antes, elige una contraseña o añade una llave de acceso."),
    CLIENT_IS_PUBLIC(
            409,
            "A public client has no secret, and cannot be a service.",
            "Un cliente público no tiene secreto y no puede ser un servicio."),
    TOO_MANY_API_KEYS(
            409, "An account can have at most 50 API keys.", "Una cuenta puede tener 50 claves de API como máximo."),
    ROLE_OR_GROUP_REQUIRED(
            403,
            "This needs a role or a group that the account does not have.",
            "Esto requiere un rol o un grupo que la cuenta no tiene."),
    CAPTCHA_REQUIRED(
            403,
            "Solve the CAPTCHA, and send its answer as captcha.",
            "Resuelve el CAPTCHA y envía su respuesta como captcha."),
    LAST_ADMINISTRATOR(409, "The last administrator cannot be removed.", "No se puede quitar al último administrador.");

    private final int status;
    private final String english;
    private final String spanish;

    Problem(int status, String english, String spanish) {
        this.status = status;
        this.english = english;
        this.spanish = spanish;
    }

    public Reply reply(Request request) {
        return V1Errors.reply(request.client(), body(request.client()));
    }

    /** The {@link #PASSWORD_REQUIRED} for which no password is right. */
    public static Reply contested(Request request) {
        Words detail = new Words(
                "This address was used to register with different passwords, so none of them works. Reset your password to get in.",
                "Este correo se usó para registrarse con contraseñas distintas, así que ninguna funciona. Restablece tu contraseña para entrar.");
        Client client = request.client();
        return V1Errors.reply(
                client,
                PASSWORD_REQUIRED
                        .body(client)
                        .put("detail", detail.in(V1Errors.language(client)))
                        .put("contested", true));
    }

    ObjectNode body(Client client) {
        return V1Errors.body(status, this, new Words(english, spanish).in(V1Errors.language(client)));
    }

    public static Problem of(Refusal refusal) {
        return switch (refusal) {
            case BLOCKED -> ACCOUNT_BLOCKED;
            case UNVERIFIED -> EMAIL_NOT_VERIFIED;
            case PENDING -> APPROVAL_PENDING;
            case REJECTED -> ACCOUNT_REJECTED;
            case SECOND_FACTOR_NEEDED -> SECOND_FACTOR_REQUIRED;
        };
    }
}
