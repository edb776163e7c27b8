package dev.portero.adapters.http.v1.provider;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.provider.ManageIdentities;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.function.Function;

/** An account's linked identities, for its owner and for administrators. */
record V1Identities(PasswordAgain passwordAgain, ManageIdentities identities, AdminFeature admin) implements Routes {
    private static final String OWN = "/v1/me/identities";
    private static final String ANYONES = "/v1/admin/users/{id}/identities";

    @Override
    public List<Route> routes() {
        return List.of(
                Route.bearer(GET, OWN, (request, caller) -> list(caller.account())),
                Route.bearer(POST, OWN, this::link).guessable(),
                passwordAgain.route(
                        DELETE,
                        OWN + "/{id}",
                        (request, proof) -> removal(request, identities.unlink(proof, request.id(id -> id)))),
                Route.admin(
                        GET,
                        ANYONES,
                        (request, actor) -> list(admin.inspect()
                                .inspect(request.accountId())
                                .orElseThrow(() -> new Faulted(Fault.NOT_FOUND))
                                .account()
                                .id())),
                Route.admin(
                        DELETE,
                        ANYONES + "/{identity}",
                        (request, actor) -> removal(
                                request,
                                identities.unlink(
                                        request.accountId(), request.parameter("identity", id -> id), actor))));
    }

    private Reply list(AccountId account) {
        return Reply.ok(Views.list("identities", identities.of(account), Views::identity));
    }

    private Reply link(Request request, Caller caller) {
        Fields fields = request.fields();
        var code = fields.token("code");
        Secret verifier = fields.token("code_verifier").get();
        return passwordAgain.then(
                request,
                caller,
                fields,
                proof -> reply(
                        request,
                        identities.link(proof, code.get(), verifier),
                        link -> Reply.json(201, Views.identity(link))));
    }

    private static Reply removal(Request request, ManageIdentities.Result result) {
        return reply(request, result, link -> Reply.empty(204));
    }

    private static Reply reply(Request request, ManageIdentities.Result result, Function<LinkedIdentity, Reply> done) {
        return switch (result) {
            case ManageIdentities.Done(LinkedIdentity link) -> done.apply(link);
            case ManageIdentities.Failed.BAD_CODE -> Problem.INVALID_TOKEN.reply(request);
            case ManageIdentities.Failed.TAKEN -> Problem.IDENTITY_TAKEN.reply(request);
            case ManageIdentities.Failed.TOO_MANY_LINKS -> Problem.TOO_MANY_IDENTITIES.reply(request);
            case ManageIdentities.Failed.LAST_WAY_IN -> Problem.LAST_WAY_IN.reply(request);
            case ManageIdentities.Failed.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
        };
    }
}
