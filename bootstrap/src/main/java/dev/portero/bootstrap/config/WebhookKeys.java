package dev.portero.bootstrap.config;

import dev.portero.adapters.crypto.HmacWebhookSigner;
import dev.portero.application.feature.webhook.EventType;
import dev.portero.application.webhook.WebhookSigner;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The keys under {@code webhooks.<name>}. */
public final class WebhookKeys {
    public static final KeyGroup GROUP = new KeyGroup("webhooks");

    public static final Function<String, Key<String>> URL = GROUP.key("url", null, Parsers::callbackUrl);
    public static final Function<String, Key<WebhookSigner>> SECRET =
            GROUP.key("secret", null, Parsers.listOf(secret -> secret).andThen(HmacWebhookSigner::new));
    public static final Function<String, Key<List<EventType>>> EVENTS =
            GROUP.key("events", null, Parsers.listOf(WebhookKeys::event));

    private WebhookKeys() {}

    private static EventType event(String text) {
        List<String> labels =
                Stream.of(EventType.values()).map(EventType::label).toList();
        String label = Parsers.oneOf(labels).apply(text);
        return Stream.of(EventType.values())
                .filter(type -> type.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
