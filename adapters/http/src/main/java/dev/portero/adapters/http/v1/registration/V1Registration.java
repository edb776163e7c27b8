package dev.portero.adapters.http.v1.registration;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Errors;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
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
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.code.CodeChallenge;
import java.time.Duration;
import java.util.List;

/** Getting an account. */
record V1Registration(RegistrationFeature registration, CommonPasswords commonPasswords) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/v1/accounts", this::register).mailing(),
                Route.open(POST, "/v1/accounts/verify", this::verify).guessable(),
                Route.open(POST, "/v1/accounts/claim", this::claim).guessable(),
                Outcomes.mailing("/v1/accounts/resend-verification", registration.resend()::resend),
                Route.open(POST, "/v1/accounts/accept-invitation", this::accept).guessable());
    }

    private Reply register(Request request) {
        Fields fields = request.fields();
        var email = fields.newEmail("email");
        var password = fields.required("password", commonPasswords::vet);
        var name = fields.required("name", Name::of);
        var challenge = fields.optional("code_challenge", CodeChallenge::new);
        Applicant applicant = new Applicant(
                new Contact(email.get(), null, V1Errors.language(request.client())),
                Profile.named(name.get()),
                Role.USER);
        return switch (registration
                .register()
                .register(
                        applicant,
                        password.get(),
                        challenge.get().orElse(null),
                        Register.Vetting.MAILED_LINK,
                        Disclosure.CONCEAL,
                        request.client())) {
            case Created created -> Reply.empty(202);
            case Taken taken -> Reply.empty(202);
            case Register.OutsideDomains outside ->
                throw new InvalidFields("email", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case Register.Closed closed -> Problem.REGISTRATION_CLOSED.reply(request);
        };
    }

    private Reply verify(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var proof = fields.linkProof();
        return switch (registration.verify().verify(token.get(), proof.get(), request.client())) {
            case VerifyAddress.Verified verified -> Reply.empty(204);
            case VerifyAddress.Contested contested -> Problem.contested(request);
            case VerifyAddress.WrongProof wrong -> Problem.PASSWORD_REQUIRED.reply(request);
            case VerifyAddress.Locked(Duration remaining) ->
                Problem.LOCKED.reply(request).retryAfter(remaining);
            case VerifyAddress.Missed(Verdict.Miss miss) -> Outcomes.ofLink(request, miss);
        };
    }

    private Reply claim(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var password = fields.required("password", commonPasswords::vet);
        var name = fields.optional("name", Name::of);
        return Outcomes.ofLink(
                request,
                registration
                        .verify()
                        .claim(token.get(), password.get(), name.get().orElse(null), request.client()));
    }

    private Reply accept(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var password = fields.required("password", commonPasswords::vet);
        return Outcomes.ofLink(
                request, registration.acceptInvitation().accept(token.get(), password.get(), request.client()));
    }
}
