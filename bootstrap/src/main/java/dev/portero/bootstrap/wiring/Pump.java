package dev.portero.bootstrap.wiring;

import dev.portero.application.core.Core;
import dev.portero.application.mail.Dispatcher;
import dev.portero.application.mail.Spool;
import dev.portero.application.store.Unavailable;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Keeps a spool moving in the background. */
final class Pump implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Pump.class.getName());
    /** Finds retries, and what another process queued. What this one queues wakes the pump at once. */
    private static final Duration POLL = Duration.ofSeconds(1);

    private static final Duration STOP_WAIT = Duration.ofSeconds(5);

    private final ExecutorService senders;
    private final Dispatcher dispatch;
    private final Chore chore;

    Pump(Core core, Spool spool, Dispatcher.Cargo cargo, Signal queued) {
        String name = cargo.name().toLowerCase(Locale.ROOT);
        // Platform threads, because Jakarta Mail blocks inside synchronized methods.
        senders = Executors.newCachedThreadPool(
                Thread.ofPlatform().name(name + "-", 1).daemon().factory());
        dispatch = new Dispatcher(core.transactions(), spool, cargo, senders, queued, core.clock());
        chore = new Chore(name, POLL, queued, dispatch::dispatch);
    }

    boolean isWorking() {
        return chore.isWorking();
    }

    /** Waits for what is being sent, so that the next start does not send it again. */
    @Override
    public void close() {
        chore.close();
        senders.shutdown();
        try {
            senders.awaitTermination(STOP_WAIT.toMillis(), TimeUnit.MILLISECONDS);
            dispatch.settle();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (Unavailable e) {
            LOG.log(Level.WARNING, "What was just sent may be sent again: " + e.getMessage());
        }
    }
}
