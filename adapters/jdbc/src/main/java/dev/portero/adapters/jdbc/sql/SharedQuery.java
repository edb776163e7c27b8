package dev.portero.adapters.jdbc.sql;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets requests that arrive together share a query. Each is answered by one that starts after it arrived, so it sees every
 * commit that a query of its own would have seen. Nothing is cached.
 *
 * <p>A connection can go silent for seconds. So the next query waits only briefly for the one before it, and those who
 * share a slow read ask once more.
 */
public final class SharedQuery<K, R> {
    /** Far longer than a query by key or a commit takes. */
    private static final Duration PATIENCE = Duration.ofMillis(100);

    private static final class Batch<K, R> {
        final Set<K> keys = new HashSet<>();
        final CompletableFuture<R> answer = new CompletableFuture<>();
    }

    private final Function<Set<K>, R> query;
    private final boolean repeatable;
    private final Duration patience;
    private @Nullable Batch<K, R> gathering;
    private CompletableFuture<?> latest = CompletableFuture.completedFuture(true);

    SharedQuery(Function<Set<K>, R> query, boolean repeatable, Duration patience) {
        this.query = query;
        this.repeatable = repeatable;
        this.patience = patience;
    }

    public static <K, R> SharedQuery<K, R> ofReads(Function<Set<K>, R> query) {
        return new SharedQuery<>(query, true, PATIENCE);
    }

    /** Each key is given to the query once. */
    public static <K, R> SharedQuery<K, R> ofWrites(Function<Set<K>, R> query) {
        return new SharedQuery<>(query, false, PATIENCE);
    }

    /** The answer for these keys, and perhaps for others. */
    public R ask(List<K> keys) {
        CompletableFuture<R> answer = join(keys);
        // Twice, since the query may itself have waited for the one before.
        if (repeatable && !endsWithin(patience.multipliedBy(2), answer)) {
            answer = answer.applyToEither(join(keys), first -> first);
        }
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Whoever is first in a batch runs its query. */
    private CompletableFuture<R> join(List<K> keys) {
        Batch<K, R> batch;
        CompletableFuture<?> before = null;
        synchronized (this) {
            if (gathering == null) {
                gathering = new Batch<>();
                before = latest;
                latest = gathering.answer;
            }
            batch = gathering;
            batch.keys.addAll(keys);
        }
        if (before != null) {
            run(batch, before);
        }
        return batch.answer;
    }

    @SuppressWarnings("ThreadPriorityCheck") // only speed depends on the yield
    private void run(Batch<K, R> batch, CompletableFuture<?> before) {
        try {
            endsWithin(patience, before);
            // SQLite never parks this thread, so without the yield no other request would get to join.
            if (Thread.currentThread().isVirtual()) {
                Thread.yield();
            }
            synchronized (this) {
                gathering = null;
            }
            batch.answer.complete(query.apply(batch.keys));
        } catch (RuntimeException | Error e) {
            batch.answer.completeExceptionally(e);
        }
    }

    private static boolean endsWithin(Duration limit, CompletableFuture<?> work) {
        try {
            work.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException failedOrSlow) {
            // Whoever joins it gets its failure.
        }
        return work.isDone();
    }
}
