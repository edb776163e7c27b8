package dev.portero.adapters.http.v1.profile;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.feature.profile.ConfirmAddressChange;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.RequestAddressChange;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.code.CodeChallenge;
import java.time.Duration;
import java.util.List;

/** Moving the account to another address. */
record V1AddressChange(PasswordAgain passwordAgain, ProfileFeature profile) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(POST, "/v1/me/email", this::change).mailing(),
                Route.open(POST, "/v1/accounts/confirm-email", this::confirm).guessable());
    }

    private Reply change(Request request, Caller caller) {
        Fields fields = request.fields();
        var email = fields.newEmail("email");
        var challenge = fields.optional("code_challenge", CodeChallenge::new);
        return passwordAgain.then(request, caller, fields, proof -> switch (profile.requestAddress()
                .request(
                        proof,
                        email.get(),
                        V1Terms.ADDRESS_LINK,
                        challenge.get().orElse(null),
                        Disclosure.CONCEAL)) {
            case RequestAddressChange.Unchanged same ->
                throw new InvalidFields("email", FieldError.Cause.SAME_AS_EMAIL);
            case RequestAddressChange.Mailed mailed -> Reply.empty(202);
            case RequestAddressChange.OutsideDomains outside ->
                throw new InvalidFields("email", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case RequestAddressChange.AddressTaken taken -> Reply.empty(202);
            case RequestAddressChange.TooManyMails tooMany -> Reply.empty(202);
        });
    }

    private Reply confirm(Request request) {
        Fields fields = request.fields();
        var token = fields.token("token");
        var proof = fields.linkProof();
        return switch (profile.confirmAddress()
                .byLink(
                        new PresentedSecret.ByToken(V1Terms.ADDRESS_LINK, token.get()),
                        null,
                        proof.get(),
                        request.client())) {
            case ConfirmAddressChange.WrongProof wrong -> Problem.PASSWORD_REQUIRED.reply(request);
            case ConfirmAddressChange.Locked(Duration remaining) ->
                Problem.LOCKED.reply(request).retryAfter(remaining);
            case ConfirmAddressChange.Changed changed -> Reply.empty(204);
            case ConfirmAddressChange.Failed.BAD_SECRET -> Problem.INVALID_TOKEN.reply(request);
            case ConfirmAddressChange.Failed.EXPIRED -> Problem.TOKEN_EXPIRED.reply(request);
            case ConfirmAddressChange.Failed.ADDRESS_TAKEN -> Problem.EMAIL_TAKEN.reply(request);
        };
    }
}
