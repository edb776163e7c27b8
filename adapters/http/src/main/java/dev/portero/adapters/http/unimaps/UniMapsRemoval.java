package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.admin.Change;
import dev.portero.domain.account.Account;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.node.ObjectNode;

/** Taking an account out of use: deletion by its owner, blocking by an administrator. */
record UniMapsRemoval(OwnToken ownToken, AdminFeature admin) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.endingSession(
                        DELETE,
                        BASE + "delete-account",
                        ownToken.guard((request, proof) -> reply(
                                admin.delete().deleteOwn(proof),
                                account -> Json.message("Cuenta eliminada correctamente.")))),
                Route.admin(
                        POST,
                        "/api/admin/users/{id}/block",
                        (request, actor) -> reply(
                                admin.standing().block(request.accountId(), actor), withUser("Usuario bloqueado."))),
                Route.admin(
                        POST,
                        "/api/admin/users/{id}/unblock",
                        (request, actor) -> reply(
                                admin.standing().unblock(request.accountId(), actor),
                                withUser("Usuario desbloqueado."))));
    }

    private static Function<Account, ObjectNode> withUser(String message) {
        return account -> Json.message(message).set("user", UniMapsUser.brief(account));
    }

    private static Reply reply(Change change, Function<Account, ObjectNode> body) {
        return switch (change) {
            case Change.Done(Account account) -> Reply.ok(body.apply(account));
            case Change.Refused.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case Change.Refused.LAST_ADMINISTRATOR -> Reply.message(409, Spanish.LAST_ADMINISTRATOR);
        };
    }
}
