package dev.portero.application.mail;

import static java.util.Objects.requireNonNullElse;

import dev.portero.application.store.Transactions;
import dev.portero.domain.delivery.FairShare;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what is due in a spool. One thread calls it again and again; the sending happens on the executor. Lanes are
 * served side by side, so that a slow one delays no other.
 */
public final class Dispatcher {
    private static final Logger LOG = System.getLogger(Dispatcher.class.getName());
    private static final int MAX_FAILING_LANES = 10_000;

    /** After a crash, this long passes before a message is tried again. A running attempt keeps renewing it. */
    private static final Duration LEASE = Duration.ofSeconds(15);

    private static final Duration RENEW_AFTER = Duration.ofSeconds(5);

    /** An opened message. It is dropped unsent unless it is still {@code wanted}. */
    public record Parcel(Object lane, BooleanSupplier wanted, Supplier<Delivery> sending) {}

    /** What one spool holds. */
    public interface Cargo {
        /** For the log. */
        String name();

        /** Empty if it is damaged. */
        Optional<Parcel> open(QueuedMail queued);

        /** When to try again after a failure at this time, if at all. */
        Optional<Instant> retryAt(QueuedMail queued, Instant failedAt);

        FairShare share();

        /** The limit for {@link Spool#due}. */
        int batch();
    }

    private record Attempt(
            QueuedMail message,
            Object lane,
            Instant startedAt,
            Instant leasedAt,
            CompletableFuture<Delivery> delivery) {}

    private final Map<Long, Attempt> inFlight = new HashMap<>();

    /** The lanes whose latest attempt failed, each with the number of that failure, the earliest first. */
    private final LinkedHashMap<Object, Long> failing = new LinkedHashMap<>();

    private long failures;
    private final Transactions transactions;
    private final Spool spool;
    private final Cargo cargo;
    private final Executor executor;
    private final Runnable wake;
    private final Clock clock;

    public Dispatcher(
            Transactions transactions, Spool spool, Cargo cargo, Executor executor, Runnable wake, Clock clock) {
        this.transactions = transactions;
        this.spool = spool;
        this.cargo = cargo;
        this.executor = executor;
        this.wake = wake;
        this.clock = clock;
    }

    public void dispatch() {
        settle();
        Instant now = clock.instant();
        List<FairShare.Due<Runnable>> due = new ArrayList<>();
        for (QueuedMail queued : spool.due(now, cargo.batch())) {
            if (!inFlight.containsKey(queued.id())) {
                cargo.open(queued)
                        .ifPresentOrElse(
                                parcel -> due.add(new FairShare.Due<>(
                                        () -> start(queued, parcel),
                                        parcel.lane(),
                                        requireNonNullElse(queued.dueAt(), now),
                                        failing.getOrDefault(parcel.lane(), 0L))),
                                () -> fail(queued, "what is stored is damaged", null));
            }
        }
        cargo.share()
                .choose(due, inFlight.values().stream().map(Attempt::lane).toList())
                .forEach(Runnable::run);
    }

    /** Stores the outcome of finished attempts, and returns how many are still running. */
    public int settle() {
        Instant now = clock.instant();
        Map.copyOf(inFlight).forEach((id, attempt) -> {
            if (attempt.delivery().isDone()) {
                conclude(
                        attempt.message(),
                        attempt.startedAt(),
                        attempt.delivery().join());
                inFlight.remove(id);
                note(attempt.lane(), attempt.delivery().join());
            } else if (now.isAfter(attempt.leasedAt().plus(RENEW_AFTER))) {
                transactions.run(() -> spool.extendLease(id, now.plus(LEASE)));
                inFlight.put(
                        id,
                        new Attempt(attempt.message(), attempt.lane(), attempt.startedAt(), now, attempt.delivery()));
            }
        });
        return inFlight.size();
    }

    private void note(Object lane, Delivery delivery) {
        failing.remove(lane);
        if (delivery instanceof Delivery.Deferred) {
            failing.put(lane, ++failures);
        }
        if (failing.size() > MAX_FAILING_LANES) {
            failing.pollFirstEntry();
        }
    }

    private void start(QueuedMail queued, Parcel parcel) {
        Instant now = clock.instant();
        if (!transactions.call(() -> spool.claim(queued, now, now.plus(LEASE)))) {
            return;
        }
        if (!parcel.wanted().getAsBoolean()) {
            transactions.run(() -> spool.remove(queued.id()));
            wake.run();
            return;
        }
        CompletableFuture<Delivery> delivery = CompletableFuture.supplyAsync(parcel.sending(), executor)
                .exceptionally(failure -> new Delivery.Deferred(failure.toString()));
        inFlight.put(queued.id(), new Attempt(queued, parcel.lane(), now, now, delivery));
        var unused = delivery.thenRun(wake);
    }

    private void conclude(QueuedMail message, Instant startedAt, Delivery delivery) {
        switch (delivery) {
            case Delivery.Sent sent -> transactions.run(() -> spool.remove(message.id()));
            case Delivery.Deferred(String reason) ->
                fail(message, reason, cargo.retryAt(message, startedAt).orElse(null));
            case Delivery.Refused(String reason) -> fail(message, reason, null);
        }
    }

    private void fail(QueuedMail message, String reason, @Nullable Instant retryAt) {
        transactions.run(() -> spool.fail(message.id(), reason, retryAt));
        LOG.log(
                Level.WARNING,
                cargo.name() + " " + message.id() + (retryAt == null ? " was refused: " : " will be tried again: ")
                        + reason);
    }
}
