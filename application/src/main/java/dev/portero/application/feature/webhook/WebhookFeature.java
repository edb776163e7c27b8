package dev.portero.application.feature.webhook;

import dev.portero.application.core.Core;
import java.util.List;
import dev.portero.application.callback.Callbacks;
import dev.portero.application.web.Web;
/** Telling other services of changes. It has no use case, and only listens. */
public final class WebhookFeature {
    private WebhookFeature() {}

    public static void on(Core core, Callbacks callbacks, List<Receiver> receivers, EventWriter writer, Web web) {
        new Webhooks(receivers, callbacks, writer, web, core.ports().random(), core.clock())
                .listenTo(core.events(), core.stores().sessions());
    }
}
