package dev.portero.adapters.http.airguide;

import static dev.portero.adapters.http.airguide.AirGuideErrors.error;
import static dev.portero.adapters.http.airguide.AirGuideTerms.BASE;
import static dev.portero.adapters.http.airguide.AirGuideTerms.CORREO;
import static io.helidon.http.Method.GET;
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
import dev.portero.application.account.Clash;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.registration.Applicant;
import dev.portero.application.feature.registration.Created;
import dev.portero.application.feature.registration.Register;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.registration.Taken;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import java.util.List;
import java.util.Map;

/** Registering, and one's own record. */
record AirGuideAccount(
        AirGuideTerms terms, RegistrationFeature registration, ProfileFeature profile, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "register", this::register).mailing().markedBy(CORREO),
                Route.bearer(
                        GET,
                        BASE + "me",
                        (request, caller) ->
                                Reply.ok(Usuario.record(profile.callers().account(caller)))));
    }

    private Reply register(Request request) {
        Fields fields = request.fields();
        var email = fields.newEmail(CORREO);
        var password = fields.required("password", commonPasswords::vet);
        var name = fields.required("nombre", Name::of);
        var matricula = fields.optionalNumeral("matricula", Profile::parseMemberNumber);
        Applicant applicant = new Applicant(
                new Contact(email.get(), null, request.client().languageOr(Language.SPANISH)),
                new Profile(name.get(), matricula.get().orElse(null), Usuario.STUDENT_PRIORITY, Map.of()),
                Usuario.STUDENT);
        return switch (registration
                .register()
                .register(
                        applicant,
                        password.get(),
                        Register.Vetting.APPROVAL_AND_CODE,
                        terms.disclosure(),
                        request.client())) {
            case Created(Account account) ->
                Reply.json(
                        201,
                        Json.message("Registro recibido. Un administrador debe validar tu cuenta.")
                                .set("usuario", Usuario.brief(account)));
            case Taken(Clash clash) ->
                error(
                        400,
                        clash == Clash.MEMBER_NUMBER
                                ? "La matrícula ya está registrada"
                                : "El correo ya está registrado");
            case Register.OutsideDomains outside ->
                throw new InvalidFields("correo", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case Register.Closed closed -> error(403, Spanish.REGISTRATION_CLOSED);
        };
    }
}
