package dev.portero.bootstrap.wiring;

import dev.portero.application.store.Unavailable;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;

/** Runs a task on a thread of its own, at an interval and whenever it is signalled. A failure does not end it. */
final class Chore implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Chore.class.getName());
    private static final Duration STOP_WAIT = Duration.ofSeconds(5);

    private final Signal signal;
    private final Thread thread;
    private volatile boolean running = true;
    private volatile boolean broken;

    Chore(String name, Duration interval, Signal signal, Runnable task) {
        this.signal = signal;
        this.thread = Thread.ofPlatform().name(name).daemon().unstarted(() -> repeat(interval, task));
        thread.start();
    }

    private void repeat(Duration interval, Runnable task) {
        boolean away = false;
        try {
            while (running) {
                try {
                    task.run();
                    if (away) {
                        LOG.log(Level.INFO, Thread.currentThread().getName() + " works again");
                    }
                    away = false;
                    broken = false;
                } catch (Unavailable e) {
                    if (!away) {
                        LOG.log(Level.WARNING, Thread.currentThread().getName() + " has to wait: " + e.getMessage());
                    }
                    away = true;
                } catch (RuntimeException e) {
                    LOG.log(Level.ERROR, Thread.currentThread().getName() + " failed", e);
                } catch (OutOfMemoryError e) {
                    throw e;
                } catch (Error e) {
                    LOG.log(
                            Level.ERROR,
                            Thread.currentThread().getName()
                                    + " is broken, so this node is not ready until it has run again",
                            e);
                    broken = true;
                }
                signal.await(interval);
            }
        } catch (InterruptedException e) {
            LOG.log(
                    Level.ERROR,
                    Thread.currentThread().getName() + " was interrupted and has stopped, so this node is not ready");
            Thread.currentThread().interrupt();
        }
    }

    /** An outage of what the task needs is not the task's fault, and does not count. */
    boolean isWorking() {
        return thread.isAlive() && !broken;
    }

    @Override
    public void close() {
        running = false;
        signal.run();
        try {
            thread.join(STOP_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
