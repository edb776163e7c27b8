package dev.portero.adapters.http.v1.keyfile;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;
import static io.helidon.http.Method.PUT;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.profile.SetRecoveryAddress;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInWithKeyFile;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.account.Refusal;
import java.util.List;
import java.util.Objects;

/** Key files, and the address that they are mailed to. */
record V1KeyFiles(
        V1Terms terms,
        Views views,
        PasswordAgain passwordAgain,
        SignInFeature signIn,
        KeyFileFeature keyFiles,
        ProfileFeature profile)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, "/v1/sessions/key-file", this::signIn).guessable(),
                passwordAgain.route(POST, "/v1/me/key-file", this::create),
                passwordAgain.route(DELETE, "/v1/me/key-file", this::remove),
                Outcomes.mailing("/v1/accounts/mail-key-file", keyFiles.mail()::mail),
                Route.open(POST, "/v1/accounts/confirm-recovery-email", this::confirmRecovery)
                        .guessable(),
                Route.bearer(GET, "/v1/me/recovery-email", this::showRecovery),
                Route.bearer(PUT, "/v1/me/recovery-email", this::setRecovery).guessable(),
                passwordAgain.route(
                        DELETE,
                        "/v1/me/recovery-email",
                        (request, proof) ->
                                recoveryReply(profile.recoveryAddress().set(proof, null))));
    }

    private Reply signIn(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var key = fields.token("key");
        return switch (signIn.withKeyFile().signIn(email.get(), key.get(), terms.signIn(request), request.client())) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case SignInWithKeyFile.Missed missed -> Problem.INVALID_KEY.reply(request);
        };
    }

    private Reply create(Request request, OwnerProof proof) {
        return Reply.json(
                201,
                Json.object()
                        .put("key", keyFiles.download().download(proof).reveal())
                        .put("file_name", KeyFile.FILE_NAME));
    }

    private Reply remove(Request request, OwnerProof proof) {
        keyFiles.remove().remove(proof);
        return Reply.empty(204);
    }

    private Reply confirmRecovery(Request request) {
        return Outcomes.ofLink(
                request,
                keyFiles.recoveryLinks().confirm(request.fields().token("token").get(), request.client()));
    }

    private Reply showRecovery(Request request, Caller caller) {
        Account account = profile.callers().held(caller).account();
        return Reply.ok(Json.object()
                .put("email", Objects.toString(account.contact().recoveryEmail(), null))
                .put("suspended", keyFiles.recoveryLinks().awaitsConfirmation(account)));
    }

    private Reply setRecovery(Request request, Caller caller) {
        Fields fields = request.fields();
        var email = fields.newEmail("email");
        return passwordAgain.then(
                request,
                caller,
                fields,
                proof -> recoveryReply(profile.recoveryAddress().set(proof, email.get())));
    }

    private static Reply recoveryReply(SetRecoveryAddress.Result result) {
        return switch (result) {
            case SET -> Reply.empty(204);
            case SAME_AS_EMAIL -> throw new InvalidFields("email", FieldError.Cause.SAME_AS_EMAIL);
        };
    }
}
