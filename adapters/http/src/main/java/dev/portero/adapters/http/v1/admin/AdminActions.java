package dev.portero.adapters.http.v1.admin;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.admin.AdminOutcome;
import dev.portero.application.feature.admin.Change;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.domain.account.AccountId;
import java.util.List;
import java.util.function.BiFunction;

/** What an administrator does to one account. */
record AdminActions(Views views, AdminFeature admin, TokenFeature tokens) implements Routes {
    private static final String USER = "/v1/admin/users/{id}";

    @Override
    public List<Route> routes() {
        return List.of(
                action("/approve", admin.standing()::approve),
                action("/reject", admin.standing()::reject),
                action("/block", admin.standing()::block),
                action("/unblock", admin.standing()::unblock),
                action("/unlock", admin.unlock()::unlock),
                action("/reset-factors", admin.resetFactors()::reset),
                action("/send-reset", admin.reset()::sendLink),
                action("/require-new-password", admin.reset()::requireNewPassword),
                removal(
                        USER + "/sessions",
                        (id, actor) -> Change.of(tokens.sessions().endAll(id, actor))),
                removal(USER, admin.delete()::delete));
    }

    private Route action(String verb, BiFunction<AccountId, Actor, AdminOutcome> change) {
        return Route.admin(
                POST, USER + verb, (request, actor) -> show(request, change.apply(request.accountId(), actor)));
    }

    private static Route removal(String path, BiFunction<AccountId, Actor, AdminOutcome> change) {
        return Route.admin(
                DELETE,
                path,
                (request, actor) -> Outcomes.ofChange(
                        request, change.apply(request.accountId(), actor), account -> Reply.empty(204)));
    }

    private Reply show(Request request, AdminOutcome change) {
        return Outcomes.ofChange(request, change, account -> Reply.ok(views.user(account)));
    }
}
