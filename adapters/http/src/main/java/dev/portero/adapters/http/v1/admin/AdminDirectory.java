package dev.portero.adapters.http.v1.admin;

import static io.helidon.http.Method.GET;

import dev.portero.adapters.http.v1.shared.Paging;
import dev.portero.adapters.http.v1.shared.SessionLists;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.account.AccountQuery;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.admin.InspectAccount;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Role;
import java.util.List;

/** Finding accounts. */
record AdminDirectory(Views views, SessionLists sessionLists, AdminFeature admin) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(GET, "/v1/admin/users", (request, actor) -> search(request)),
                Route.admin(GET, "/v1/admin/users/{id}", (request, actor) -> show(inspect(request))),
                Route.admin(
                        GET,
                        "/v1/admin/users/{id}/sessions",
                        (request, actor) -> sessionLists.reply(
                                request, inspect(request).account().id(), null)));
    }

    private Reply search(Request request) {
        Fields query = request.query();
        var search = query.optional("q", Values::search);
        var role = query.optional("role", Role::new);
        var approval = query.optional("approval", Values.oneOf(Approval.class));
        var blocked = query.optional("blocked", Values::flag);
        // There is no such filter, and a caller must not take everybody for a group's members.
        query.refuseIfPresent("group", "groups");
        Paging paging = Paging.of(query).get();
        Long before = paging.before();
        AccountQuery wanted = new AccountQuery(
                search.get().orElse(null),
                role.get().orElse(null),
                approval.get().orElse(null),
                blocked.get().orElse(null),
                before == null ? null : new AccountId(before),
                paging.toFetch());
        return paging.reply("users", admin.list().page(wanted).stream().map(views::user));
    }

    private Reply show(InspectAccount.Inspection inspection) {
        return Reply.ok(views.user(inspection.account()).put("locked_until", Json.time(inspection.lockedUntil())));
    }

    private InspectAccount.Inspection inspect(Request request) {
        return admin.inspect().inspect(request.accountId()).orElseThrow(() -> new Faulted(Fault.NOT_FOUND));
    }
}
