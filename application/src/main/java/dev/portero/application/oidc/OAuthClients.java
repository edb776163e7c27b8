package dev.portero.application.oidc;

import dev.portero.domain.client.OAuthClient;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores the registered clients. */
public interface OAuthClients {
    /** A place in the list, which holds when its client has gone. */
    record Position(Instant createdAt, String id) {
        public static Position of(OAuthClient client) {
            return new Position(client.createdAt(), client.id());
        }
    }

    void add(OAuthClient client);

    Optional<OAuthClient> find(String id);

    /** Holds the client against other transactions until this one ends. */
    Optional<OAuthClient> lock(String id);

    /** Oldest first. */
    List<OAuthClient> all();

    /** Those that follow a position, by rising time of creation and then id. This default reads them all. */
    default List<OAuthClient> page(@Nullable Position after, int limit) {
        Comparator<Position> order = Comparator.comparing(Position::createdAt).thenComparing(Position::id);
        return all().stream()
                .filter(client -> after == null || order.compare(Position.of(client), after) > 0)
                .sorted(Comparator.comparing(Position::of, order))
                .limit(limit)
                .toList();
    }

    void save(OAuthClient client);

    void remove(String id);
}
