package dev.portero.adapters.http.v1.registration;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Errors;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.registration.Applicant;
import dev.portero.application.feature.registration.Created;
import dev.portero.application.feature.registration.Enrolment;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.registration.Taken;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import java.util.List;
import java.util.Map;

/** Adding accounts. */
record AdminEnrolment(Views views, RegistrationFeature registration, CommonPasswords commonPasswords)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(POST, "/v1/admin/users", this::create),
                Route.admin(
                        POST,
                        "/v1/admin/invitations",
                        (request, actor) -> reply(
                                request, registration.invite().invite(applicant(request, request.fields()), actor))));
    }

    private Reply create(Request request, Actor actor) {
        Fields fields = request.fields();
        var password = fields.required("password", commonPasswords::vet);
        return reply(request, registration.create().create(applicant(request, fields), password.get(), actor));
    }

    private static Applicant applicant(Request request, Fields fields) {
        var email = fields.newEmail("email");
        var name = fields.required("name", Name::of);
        var role = fields.optional("role", Role::new);
        var language = fields.optional("language", Language::parse);
        var attributes = fields.optionalObject("attributes");
        var groups = fields.optionalListAs("groups", Groups::new);
        return new Applicant(
                new Contact(email.get(), null, language.get().orElse(V1Errors.language(request.client()))),
                Profile.named(name.get()).withAttributes(attributes.get().orElse(Map.of())),
                role.get().orElse(Role.USER),
                groups.get().orElse(Groups.NONE));
    }

    private Reply reply(Request request, Enrolment enrolment) {
        return switch (enrolment) {
            case Created(Account account) -> Reply.json(201, views.user(account));
            case Taken taken -> Problem.EMAIL_TAKEN.reply(request);
        };
    }
}
