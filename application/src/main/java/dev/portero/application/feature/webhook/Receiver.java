package dev.portero.application.feature.webhook;

import dev.portero.application.webhook.WebhookSigner;
import java.util.Set;

/** A service that the configuration names, and the events that it wants. */
public record Receiver(String name, String url, Set<EventType> events, WebhookSigner signer) {}
