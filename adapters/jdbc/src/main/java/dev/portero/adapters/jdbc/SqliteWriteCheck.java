package dev.portero.adapters.jdbc;

import dev.portero.adapters.jdbc.sql.JdbcTransactions;
import dev.portero.adapters.jdbc.sql.Sql;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Finds out whether SQLite takes writes now. Callers share one check, and none waits long for it. */
final class SqliteWriteCheck {
    private static final Duration MAX_WAIT = Duration.ofSeconds(2);

    /** Anyone can ask, so only this often does a check reach the disk. Those between take the lock and write nothing. */
    private static final Duration WRITE_INTERVAL = Duration.ofSeconds(1);

    /** A full disk often has room for one more page, though not for a request. */
    private static final int BYTES_AFTER_AN_OUTAGE = 256 * 1024;

    private final JdbcTransactions transactions;
    private final Sql sql;
    private CompletableFuture<Boolean> running = CompletableFuture.completedFuture(true);
    private volatile long outagesOvercome;
    private volatile long writtenAt = System.nanoTime() - WRITE_INTERVAL.toNanos();

    SqliteWriteCheck(JdbcTransactions transactions, Sql sql) {
        this.transactions = transactions;
        this.sql = sql;
    }

    boolean passes() {
        long commits = transactions.commits();
        try {
            return check().get(MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            // A long line that moves is load, and no outage.
            return transactions.commits() > commits && transactions.outages() == outagesOvercome;
        } catch (ExecutionException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private synchronized CompletableFuture<Boolean> check() {
        if (running.isDone()) {
            running = CompletableFuture.supplyAsync(this::write, Thread::startVirtualThread);
        }
        return running;
    }

    private boolean write() {
        long outages = transactions.outages();
        long now = System.nanoTime();
        if (outages == outagesOvercome && now - writtenAt < WRITE_INTERVAL.toNanos()) {
            transactions.run(() -> sql.change(Database.WRITE_NOTHING));
            return true;
        }
        transactions.run(() -> {
            sql.change(
                    "INSERT INTO installation (name, content) VALUES ('write check', zeroblob(?))",
                    outages == outagesOvercome ? 1 : BYTES_AFTER_AN_OUTAGE);
            sql.change("DELETE FROM installation WHERE name = 'write check'");
        });
        outagesOvercome = outages;
        writtenAt = now;
        return true;
    }
}
