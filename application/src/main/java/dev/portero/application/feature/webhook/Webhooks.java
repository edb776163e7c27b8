package dev.portero.application.feature.webhook;

import dev.portero.application.callback.OutboundMessage;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.application.mail.Delivery;
import dev.portero.application.session.Sessions;
import dev.portero.application.web.Web;
import dev.portero.domain.account.Account;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Session;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Queues a webhook for each receiver that wants it, in the transaction of the change that it tells of. */
public final class Webhooks {
    private final List<Receiver> receivers;
    private final OutboundMessages callbacks;
    private final EventWriter writer;
    private final Web web;
    private final RandomGenerator random;
    private final Clock clock;

    Webhooks(
            List<Receiver> receivers,
            OutboundMessages callbacks,
            EventWriter writer,
            Web web,
            RandomGenerator random,
            Clock clock) {
        this.receivers = receivers;
        this.callbacks = callbacks;
        this.writer = writer;
        this.web = web;
        this.random = random;
        this.clock = clock;
    }

    /** Without receivers it listens to nothing, so no change costs a read more. */
    void listenTo(Events events, Sessions sessions) {
        callbacks.sendBy(OutboundMessage.Kind.WEBHOOK, this::send);
        if (receivers.isEmpty()) {
            return;
        }
        events.on(Event.AccountAdded.class, added -> emit(EventType.ACCOUNT_CREATED, added.account(), null));
        events.on(
                Event.AccountUpdated.class,
                updated -> EventType.between(updated.before(), updated.after())
                        .forEach(type -> emit(type, updated.after(), null)));
        events.on(Event.AccountDeleting.class, deleting -> emit(EventType.ACCOUNT_DELETED, deleting.account(), null));
        events.on(Event.SessionOpened.class, opened -> emit(EventType.SESSION_CREATED, opened.session(), sessions));
        events.on(
                Event.SessionsEnding.class,
                ending -> ending.sessions().forEach(session -> emit(EventType.SESSION_ENDED, session, sessions)));
    }

    /** The end of a session that is in its grace was told at the sign-out. */
    private void emit(EventType type, Session session, Sessions sessions) {
        if (wants(type)) {
            sessions.findWithAccount(session.id())
                    .filter(held -> !held.session().lifespan().isSignedOut())
                    .ifPresent(held -> emit(type, held.account(), held.session()));
        }
    }

    private boolean wants(EventType type) {
        return receivers.stream().anyMatch(receiver -> receiver.events().contains(type));
    }

    private void emit(EventType type, Account account, @Nullable Session session) {
        if (!wants(type)) {
            return;
        }
        Instant now = clock.instant();
        Map<String, String> content = Map.of(
                "id",
                "msg_" + Shape.TOKEN.generate(random).reveal(),
                "body",
                writer.write(type, now, account.with(account.standing().asOf(now), account.updatedAt()), session));
        receivers.stream()
                .filter(receiver -> receiver.events().contains(type))
                .forEach(receiver -> callbacks.queue(
                        account.id(),
                        new OutboundMessage(OutboundMessage.Kind.WEBHOOK, receiver.name(), type.label(), content)));
    }

    /** Each attempt has the same id and body, and is dated and signed anew. */
    private Delivery send(OutboundMessage callback) {
        String id = callback.get("id");
        String body = callback.get("body");
        long now = clock.instant().getEpochSecond();
        return receivers.stream()
                .filter(receiver -> receiver.name().equals(callback.receiver()))
                .findFirst()
                .map(receiver -> OutboundMessages.post(
                        web,
                        Web.Call.post(receiver.url(), "application/json", body)
                                .with("webhook-id", id)
                                .with("webhook-timestamp", Long.toString(now))
                                .with("webhook-signature", receiver.signer().sign(id, now, body))))
                .orElseGet(() -> new Delivery.Deferred("webhooks." + callback.receiver() + " is not configured"));
    }
}
