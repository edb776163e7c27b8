package dev.portero.application.callback;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.Dispatcher;
import dev.portero.application.mail.FailedMessages;
import dev.portero.application.mail.QueuedMail;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.application.store.Transactions;
import dev.portero.application.store.Unavailable;
import dev.portero.application.web.Web;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.delivery.FairShare;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Queues messages for other services in the current transaction, and has a {@link Dispatcher} send them. */
public final class OutboundMessages implements Dispatcher.Cargo {
    private static final String CONTEXT = "callback";

    /** The order in which schema 8 sealed a message. */
    private static final List<String> UNVERSIONED = List.of("kind", "receiver", "topic", "0", "1");

    private static final int MAX_PER_RECEIVER = 4;
    private static final Duration TRIED_FOR = Duration.ofDays(3);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    /** One that was given up can still be listed and retried by hand. */
    private static final Duration KEPT_FOR = Duration.ofDays(7);

    private final Map<OutboundMessage.Kind, Function<OutboundMessage, Delivery>> senders = new ConcurrentHashMap<>();
    private final Transactions transactions;
    private final CallbackOutbox outbox;
    private final Envelopes envelopes;
    private final Runnable wake;
    private final Clock clock;

    public OutboundMessages(
            Transactions transactions, CallbackOutbox outbox, Envelopes envelopes, Runnable wake, Clock clock) {
        this.transactions = transactions;
        this.outbox = outbox;
        this.envelopes = envelopes;
        this.wake = wake;
        this.clock = clock;
    }

    public CallbackOutbox outbox() {
        return outbox;
    }

    public void sendBy(OutboundMessage.Kind kind, Function<OutboundMessage, Delivery> sender) {
        senders.put(kind, sender);
    }

    public void queue(AccountId about, OutboundMessage callback) {
        Instant now = clock.instant();
        NamedValues values = new NamedValues()
                .with("kind", callback.kind().name())
                .with("receiver", callback.receiver())
                .with("topic", callback.topic());
        callback.content().forEach(values::with);
        outbox.add(callback.lane(), about, envelopes.seal(CONTEXT, KEPT_FOR, values), now, now.plus(KEPT_FOR));
        transactions.afterCommit(wake);
    }

    /** Any answer but a success is worth another try, since a receiver that is being repaired may say anything. */
    public static Delivery post(Web web, Web.Call call) {
        try {
            Web.Answer answer = web.send(call);
            return answer.isSuccess()
                    ? new Delivery.Sent()
                    : new Delivery.Deferred("the receiver answered with status " + answer.status());
        } catch (Unavailable e) {
            return new Delivery.Deferred(String.valueOf(e.getMessage()));
        }
    }

    public FailedMessages failures(Audit audit) {
        return new FailedMessages(
                transactions,
                outbox,
                queued -> read(queued).map(callback -> new FailedMessages.Label(callback.topic(), callback.receiver())),
                (actor, id) -> audit.record(Action.CALLBACK_RETRIED, null, actor, id),
                wake,
                clock);
    }

    private Optional<OutboundMessage> read(QueuedMail queued) {
        return envelopes
                .open(CONTEXT, queued.sealed(), UNVERSIONED::get)
                .map(Envelopes.Opened::values)
                .map(values -> {
                    OutboundMessage.Kind kind = OutboundMessage.Kind.valueOf(values.get("kind"));
                    List<String> fields = kind.fields();
                    Map<String, String> content = fields.stream()
                            .collect(Collectors.toMap(
                                    field -> field,
                                    field -> values.find(field)
                                            .orElseGet(() -> values.get(Integer.toString(fields.indexOf(field))))));
                    return new OutboundMessage(kind, values.get("receiver"), values.get("topic"), content);
                });
    }

    @Override
    public Optional<Dispatcher.Parcel> open(QueuedMail queued) {
        return read(queued)
                .map(callback -> new Dispatcher.Parcel(
                        callback.lane(),
                        () -> true,
                        () -> senders.getOrDefault(
                                        callback.kind(),
                                        unsent -> new Delivery.Deferred("this node sends none of its kind"))
                                .apply(callback)));
    }

    @Override
    public Optional<Instant> retryAt(QueuedMail queued, Instant failedAt) {
        Duration pause =
                Collections.min(List.of(Duration.ofSeconds(1L << Math.min(queued.attempts(), 20)), LONGEST_PAUSE));
        return Optional.of(failedAt.plus(pause))
                .filter(next -> failedAt.isBefore(queued.queuedAt().plus(TRIED_FOR)));
    }

    @Override
    public String name() {
        return "Callback";
    }

    @Override
    public FairShare share() {
        return new FairShare(MAX_PER_RECEIVER, 256);
    }

    /** The outbox gives this many for each receiver. */
    @Override
    public int batch() {
        return MAX_PER_RECEIVER;
    }
}
