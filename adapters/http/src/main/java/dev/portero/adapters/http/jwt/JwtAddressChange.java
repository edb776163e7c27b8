package dev.portero.adapters.http.jwt;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.feature.profile.ConfirmAddressChange;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.RequestAddressChange;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.EmailAddress;
import java.time.Duration;
import java.util.List;

/** Moving the account to another address. */
record JwtAddressChange(JwtTerms terms, OwnershipFeature ownership, ProfileFeature profile) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(POST, "/change-email", this::change).mailing(),
                Route.open(POST, "/confirm-email", this::confirm).guessable());
    }

    private Reply change(Request request, Caller caller) {
        Fields fields = request.fields();
        var email = fields.newEmail("email");
        var password = fields.password("password");
        return switch (ownership.prove().byPassword(caller, password.get())) {
            case OwnerProof proof -> request(proof, email.get());
            case ProveOwnership.SignInTooOld old -> throw new Faulted(Fault.UNAUTHENTICATED);
            case ProveOwnership.PasswordRefused(PasswordFailure failure) -> JwtReplies.failed(failure);
        };
    }

    private Reply request(OwnerProof proof, EmailAddress email) {
        return switch (profile.requestAddress()
                .request(proof, email, JwtTerms.ADDRESS_LINK, null, terms.disclosure())) {
            case RequestAddressChange.Mailed mailed -> Reply.empty(204);
            case RequestAddressChange.Unchanged same ->
                throw new InvalidFields("email", FieldError.Cause.SAME_AS_EMAIL);
            case RequestAddressChange.OutsideDomains outside ->
                throw new InvalidFields("email", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case RequestAddressChange.AddressTaken taken -> throw new InvalidFields("email", FieldError.Cause.TAKEN);
            case RequestAddressChange.TooManyMails(Duration wait) -> LaravelErrors.tooManyMails(wait);
        };
    }

    private Reply confirm(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var token = fields.token("token");
        var proof = fields.linkProof();
        return switch (profile.confirmAddress()
                .byLink(
                        new PresentedSecret.ByToken(JwtTerms.ADDRESS_LINK, token.get()),
                        email.get(),
                        proof.get(),
                        request.client())) {
            case ConfirmAddressChange.WrongProof wrong -> throw new InvalidFields("password", FieldError.Cause.WRONG);
            case ConfirmAddressChange.Locked(Duration remaining) ->
                JwtReplies.failed(new PasswordFailure.Locked(remaining));
            case ConfirmAddressChange.Changed changed -> Reply.empty(204);
            case ConfirmAddressChange.Failed.BAD_SECRET, ConfirmAddressChange.Failed.EXPIRED ->
                throw new InvalidFields("token", FieldError.Cause.BAD_SECRET);
            case ConfirmAddressChange.Failed.ADDRESS_TAKEN -> throw new InvalidFields("email", FieldError.Cause.TAKEN);
        };
    }
}
