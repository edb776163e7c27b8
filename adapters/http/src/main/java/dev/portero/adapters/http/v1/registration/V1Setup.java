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
import dev.portero.application.feature.registration.FirstAdministrator;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Name;
import java.util.List;

/** Creating the first administrator. */
record V1Setup(Views views, RegistrationFeature registration, CommonPasswords commonPasswords) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(Route.open(POST, "/v1/setup", this::create).guessable());
    }

    private Reply create(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var email = fields.newEmail("email");
        var name = fields.required("name", Name::of);
        var password = fields.required("password", commonPasswords::vet);
        Contact contact = new Contact(email.get(), null, V1Errors.language(request.client()));
        return switch (registration
                .firstAdministrator()
                .create(token.get(), contact, name.get(), password.get(), request.client())) {
            case FirstAdministrator.Appointed(Account account) -> Reply.json(201, views.user(account));
            case FirstAdministrator.Failed.BAD_TOKEN -> Problem.INVALID_TOKEN.reply(request);
            case FirstAdministrator.Failed.EXPIRED -> Problem.TOKEN_EXPIRED.reply(request);
            case FirstAdministrator.Failed.ADDRESS_TAKEN -> Problem.EMAIL_TAKEN.reply(request);
        };
    }
}
