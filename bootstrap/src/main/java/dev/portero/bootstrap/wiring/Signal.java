package dev.portero.bootstrap.wiring;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Wakes a waiting thread early. A signal that comes while it works is not lost. */
final class Signal implements Runnable {
    private final Semaphore raised = new Semaphore(0);

    @Override
    public void run() {
        raised.release();
    }

    void await(Duration atMost) throws InterruptedException {
        if (raised.tryAcquire(atMost.toMillis(), TimeUnit.MILLISECONDS)) {
            raised.drainPermits();
        }
    }
}
