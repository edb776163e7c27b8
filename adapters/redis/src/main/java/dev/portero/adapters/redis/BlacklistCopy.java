package dev.portero.adapters.redis;

import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.TokenId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The blacklist in Redis. It is one hash, with its own id and version inside, so that a flush or an eviction takes
 * all of it or nothing and can always be noticed.
 */
final class BlacklistCopy {
    static final String KEY = "portero:blacklist";
    private static final Duration LIFETIME = Duration.ofHours(1);
    private static final Script OPEN = new Script("open.lua");
    private static final Script MERGE = new Script("merge.lua");
    private static final Script PRUNE = new Script("prune.lua");

    /** The copy with this id holds every change of the log up to this version. */
    record Mark(String copy, long version) {
        boolean covers(Mark other) {
            return copy.equals(other.copy) && version >= other.version;
        }
    }

    record Answer(Mark mark, boolean refused) {}

    private final Redis redis;
    private final String database;
    private String pruneCursor = "0";

    BlacklistCopy(Redis redis, String database) {
        this.redis = redis;
        this.database = database;
    }

    Mark open() {
        List<String> mark = OPEN.run(redis, KEY, List.of(database, UUID.randomUUID(), LIFETIME.toMillis()));
        return new Mark(mark.get(0), Long.parseLong(mark.get(1)));
    }

    void discard() {
        redis.call(client -> client.unlink(KEY));
    }

    /** Empty if the copy is no longer at or past {@code from}. */
    Optional<Mark> advance(Mark from, long to, List<Revocation> changes, Instant completeUntil) {
        return merge(List.of(from.copy(), from.version(), to, completeUntil.toEpochMilli()), changes).stream()
                .findFirst()
                .map(copy -> new Mark(copy, to));
    }

    /** Where there is no copy this does nothing: the next one is filled from the log. */
    void publish(List<Revocation> revocations) {
        merge(List.of("", 0, 0, 0), revocations);
    }

    Optional<Answer> lookUp(TokenId token, Instant now) {
        List<String> fields = redis.call(client ->
                client.hmget(KEY, "copy", "version", Revocation.keyOf(token), Revocation.keyOf(token.session())));
        if (fields.get(0) == null || fields.get(1) == null) {
            return Optional.empty();
        }
        return Optional.of(new Answer(
                new Mark(fields.get(0), Long.parseLong(fields.get(1))),
                hasStarted(fields.get(2), now) || hasStarted(fields.get(3), now)));
    }

    void pruneSome(Instant cutoff) {
        pruneCursor = PRUNE.run(redis, KEY, List.of(pruneCursor, cutoff.toEpochMilli()))
                .getFirst();
    }

    private List<String> merge(List<?> header, List<Revocation> revocations) {
        List<Object> arguments = new ArrayList<>(header);
        revocations.forEach(entry -> arguments.addAll(
                List.of(entry.key(), entry.from().toEpochMilli(), entry.until().toEpochMilli())));
        return MERGE.run(redis, KEY, arguments);
    }

    private static boolean hasStarted(@Nullable String entry, Instant now) {
        return entry != null && Long.parseLong(entry, 0, entry.indexOf(' '), 10) <= now.toEpochMilli();
    }
}
