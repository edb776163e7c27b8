package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;
import static io.helidon.http.Method.PUT;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.profile.ConfirmAddressChange;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.RequestAddressChange;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.Policy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import tools.jackson.databind.node.ObjectNode;

/** The caller's own account. */
record UniMapsProfile(Policy policy, OwnToken ownToken, ProfileFeature profile) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(
                        GET,
                        BASE + "user",
                        (request, caller) ->
                                withUser(Json.object(), profile.callers().account(caller))),
                Route.bearer(PUT, BASE + "update-profile", this::update).mailing(),
                Route.bearer(POST, BASE + "verify-email-change", ownToken.guard(this::confirm))
                        .guessable());
    }

    private Reply update(Request request, Caller caller) {
        Fields fields = request.fields();
        var full = fields.optional("name", Name::part);
        var given = fields.optional("nombres", Name::part);
        var family = fields.optional("apellidos", Name::part);
        EmailAddress present = profile.callers().account(caller).email();
        Optional<EmailAddress> email = fields.optional("email", typed -> NewAddress.parseUnless(present, typed))
                .get();
        UnaryOperator<Name> revision = name -> name.revise(
                full.get().orElse(null), given.get().orElse(null), family.get().orElse(null));
        // The frontend sends the address with every change of name.
        return email.filter(address -> !address.equals(present))
                .map(address -> ownToken.then(caller, proof -> move(proof, address, revision)))
                .orElseGet(() -> rename(caller, revision));
    }

    private Reply rename(Caller caller, UnaryOperator<Name> revision) {
        return withUser(
                Json.message("Perfil actualizado correctamente."),
                profile.edit().edit(caller, revision, Optional.empty()));
    }

    private Reply move(OwnerProof proof, EmailAddress email, UnaryOperator<Name> revision) {
        Caller caller = proof.caller();
        return switch (profile.requestAddress()
                .requestAndRename(proof, email, UniMapsTerms.ADDRESS_CODE, policy.disclosure(), revision)) {
            case RequestAddressChange.Unchanged unchanged -> rename(caller, revision);
            case RequestAddressChange.Mailed mailed ->
                Reply.ok(Json.message("Enviamos un código a tu nuevo correo.")
                        .put("requires_verification", true)
                        .put("new_email", email.toString()));
            case RequestAddressChange.OutsideDomains outside ->
                throw new InvalidFields("email", FieldError.Cause.DOMAIN_NOT_ALLOWED);
            case RequestAddressChange.AddressTaken taken -> throw new InvalidFields("email", FieldError.Cause.TAKEN);
            case RequestAddressChange.TooManyMails(Duration wait) -> LaravelErrors.tooManyMails(wait);
        };
    }

    private Reply confirm(Request request, OwnerProof proof) {
        return switch (profile.confirmAddress()
                .byCode(
                        proof,
                        UniMapsTerms.ADDRESS_CODE,
                        request.fields().code("code").get())) {
            case ConfirmAddressChange.Changed(Account account) ->
                withUser(Json.message("Correo actualizado correctamente."), account);
            case ConfirmAddressChange.Failed.BAD_SECRET, ConfirmAddressChange.Failed.EXPIRED ->
                throw new InvalidFields("code", FieldError.Cause.BAD_SECRET);
            case ConfirmAddressChange.Failed.ADDRESS_TAKEN -> throw new InvalidFields("email", FieldError.Cause.TAKEN);
        };
    }

    private Reply withUser(ObjectNode body, Account account) {
        return Reply.ok(body.set("user", UniMapsUser.full(account, policy)));
    }
}
