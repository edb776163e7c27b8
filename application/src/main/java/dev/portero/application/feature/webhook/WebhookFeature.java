package dev.portero.application.feature.webhook;

import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.core.Core;
import dev.portero.application.web.Web;
import java.util.List;

/** Telling other services of changes. It has no use case, and only listens. */
public final class WebhookFeature {
    private WebhookFeature() {}

    public static void on(
            Core core, OutboundMessages callbacks, List<Receiver> receivers, EventWriter writer, Web web) {
        new Webhooks(receivers, callbacks, writer, web, core.ports().random(), core.clock())
                .listenTo(core.events(), core.stores().sessions());
    }
}
