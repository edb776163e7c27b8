package dev.portero.adapters.http.airguide;

import static io.helidon.http.Method.GET;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.feature.admin.AdminFeature;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** The charts of the administrator's first page that are about accounts. The application's backend has the others. */
record AirGuideAnalytics(AdminFeature admin) implements Routes {
    private static final String BASE = "/api/analytics/";
    private static final int LATEST = 50;
    private static final int MAX_DAYS = 3660;

    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(GET, BASE + "usuarios-rol", (request, actor) -> headcounts()),
                Route.admin(GET, BASE + "accesos-timeline", (request, actor) -> timeline(days(request, 30))),
                Route.admin(GET, BASE + "accesos-recientes", (request, actor) -> latest(days(request, 7))));
    }

    private Reply headcounts() {
        return array(admin.statistics().headcounts().stream()
                .map(count -> Json.object()
                        .put("rol", count.role().name())
                        .put("estado", Usuario.estado(count.approval()))
                        .put("cantidad", count.accounts())));
    }

    private Reply timeline(int days) {
        return array(admin.auditLog().signInsPerDay(days).stream()
                .filter(day -> day.signIns() > 0)
                .map(day -> Json.object().put("fecha", day.date().toString()).put("accesos", day.signIns())));
    }

    private Reply latest(int days) {
        return array(admin.statistics().latestSignIns(Duration.ofDays(days), LATEST).stream()
                .map(signIn -> Json.object()
                        .put("id_usuario", signIn.account().id().value())
                        .put("fecha", Json.time(signIn.at()))
                        .set("usuario", Usuario.brief(signIn.account()).retain("nombre", "correo", "rol"))));
    }

    private static int days(Request request, int usual) {
        return request.query()
                .optional("days", Values.between(1, MAX_DAYS))
                .get()
                .orElse(usual);
    }

    private static Reply array(Stream<ObjectNode> items) {
        return Reply.ok(Json.object().arrayNode().addAll(items.toList()));
    }
}
