package dev.portero.adapters.http.v1.admin;

import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import dev.portero.application.feature.admin.AdminFeature;
import java.util.ArrayList;
import java.util.List;

/** The routes of this package. */
public final class AdminRoutes {
    private AdminRoutes() {}

    public static List<Routes> of(V1Common v1, Features features) {
        AdminFeature admin = features.admin();
        List<Routes> routes = new ArrayList<>(List.of(
                new AdminDirectory(v1.views(), v1.sessionLists(), admin),
                new AdminActions(v1.views(), admin, features.tokens()),
                new AdminRevision(v1.views(), admin),
                new AdminAudit(admin),
                new AdminFailures("mail", admin.failedMail())));
        admin.failedCallbacks().ifPresent(failures -> routes.add(new AdminFailures("webhooks", failures)));
        return routes;
    }
}
