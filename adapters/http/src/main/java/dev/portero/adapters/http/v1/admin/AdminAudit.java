package dev.portero.adapters.http.v1.admin;

import static io.helidon.http.Method.GET;

import dev.portero.adapters.http.v1.shared.Paging;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.AuditQuery;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.value.Typed;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The audit log. */
record AdminAudit(AdminFeature admin) implements Routes {
    private static final int DEFAULT_DAYS = 30;
    private static final int MAX_DAYS = 366;

    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(GET, "/v1/admin/events", (request, actor) -> events(request)),
                Route.admin(GET, "/v1/admin/sign-ins-per-day", (request, actor) -> perDay(request)));
    }

    private Reply events(Request request) {
        Fields query = request.query();
        var account = query.optional("account_id", AccountId::parse);
        var actor = query.optional("actor_id", AccountId::parse);
        var action = query.optional("action", Values.oneOf(Action.class));
        var from = query.optional("from", Typed::time);
        var until = query.optional("until", Typed::time);
        Paging paging = Paging.of(query).get();
        AuditQuery wanted = new AuditQuery(
                account.get().orElse(null),
                actor.get().orElse(null),
                action.get().orElse(null),
                from.get().orElse(null),
                until.get().orElse(null),
                paging.before(),
                paging.toFetch());
        return paging.reply("events", admin.auditLog().page(wanted).stream().map(Views::event));
    }

    private Reply perDay(Request request) {
        ObjectNode body = Json.object();
        ArrayNode days = body.putArray("days");
        admin.auditLog()
                .signInsPerDay(request.query()
                        .optional("days", Values.between(1, MAX_DAYS))
                        .get()
                        .orElse(DEFAULT_DAYS))
                .forEach(day -> days.addObject()
                        .put("date", day.date().toString())
                        .put("sign_ins", day.signIns())
                        .put("failures", day.failures()));
        return Reply.ok(body);
    }
}
