package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.registration.Applicant;
import dev.portero.application.feature.registration.Created;
import dev.portero.application.feature.registration.Register;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.registration.Taken;
import dev.portero.application.feature.registration.VerifyAddress;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import java.time.Duration;
import java.util.List;

/** Registering, and verifying the address. */
record UniMapsRegistration(UniMapsTerms terms, RegistrationFeature registration, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "register", this::register).mailing(),
                Route.open(POST, BASE + "verify-email", this::verify).guessable(),
                Route.open(POST, BASE + "resend-verification", this::resend).mailing());
    }

    private Reply register(Request request) {
        Fields fields = request.fields();
        var given = fields.required("nombres", Name::part);
        var family = fields.required("apellidos", Name::part);
        var email = fields.newEmail("email");
        var secureEmail = fields.newEmail("secure_email");
        var password = fields.required("password", commonPasswords::vet);
        fields.confirm("password", "password_confirmation");
        if (email.get().equals(secureEmail.get())) {
            throw new InvalidFields("secure_email", FieldError.Cause.SAME_AS_EMAIL);
        }
        Contact contact =
                new Contact(email.get(), secureEmail.get(), request.client().languageOr(Language.SPANISH));
        Applicant applicant = new Applicant(contact, Profile.named(Name.of(given.get(), family.get())), Role.USER);
        return switch (registration
                .register()
                .register(
                        applicant,
                        password.get(),
                        Register.Vetting.MAILED_LINK,
                        terms.disclosure(),
                        request.client())) {
            case Created(Account account) ->
                Reply.json(
                        201,
                        Json.message("Registro recibido. Revisa tu correo para verificar tu cuenta.")
                                .put("email", account.email().toString())
                                .put("pending_id", account.id().value()));
            case Taken taken -> throw new InvalidFields("email", FieldError.Cause.TAKEN);
            case Register.OutsideDomains outside ->
                throw new InvalidFields("email", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case Register.Closed closed -> Reply.message(403, Spanish.REGISTRATION_CLOSED);
        };
    }

    private Reply verify(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var proof = fields.linkProof();
        return switch (registration.verify().verify(token.get(), proof.get(), request.client())) {
            case VerifyAddress.WrongProof wrong -> throw new InvalidFields("password", FieldError.Cause.WRONG);
            case VerifyAddress.Locked(Duration remaining) ->
                Reply.message(
                                429,
                                "Demasiadas contraseñas incorrectas. Inténtalo más tarde o restablece la contraseña.")
                        .retryAfter(remaining);
            case VerifyAddress.Verified(Account account) ->
                Reply.ok(Json.message("Correo verificado correctamente.").set("user", UniMapsUser.brief(account)));
            case VerifyAddress.Contested contested ->
                Reply.message(
                        422,
                        "Este correo se usó para registrarse con contraseñas distintas, así que ninguna funciona."
                                + " Recupera tu contraseña desde la página de acceso para entrar.");
            case VerifyAddress.Missed(Verdict.Miss miss) ->
                miss == Verdict.Miss.EXPIRED
                        ? Reply.message(422, "El enlace ha expirado. Solicita uno nuevo.")
                        : Reply.message(404, "El enlace no es válido o ya se usó.");
        };
    }

    private Reply resend(Request request) {
        registration.resend().resend(request.fields().email("email").get(), request.client());
        return Reply.message(200, "Si hay una cuenta por verificar con ese correo, enviamos un nuevo enlace.");
    }
}
