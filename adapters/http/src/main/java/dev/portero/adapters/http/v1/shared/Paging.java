package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Values;
import dev.portero.domain.account.AccountId;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The page that a request asks for. Lists run newest first, and a cursor is the last id of the page before. */
public record Paging(@Nullable Long before, int limit) {
    static final int DEFAULT_LIMIT = 50;
    static final int MAX_LIMIT = 200;

    public static Supplier<Paging> of(Fields query) {
        var cursor = query.optional("cursor", text -> AccountId.parse(text).value());
        var limit = query.optional("limit", Values.between(1, MAX_LIMIT));
        return () -> new Paging(cursor.get().orElse(null), limit.get().orElse(DEFAULT_LIMIT));
    }

    /** One more than is shown, which tells whether there is a next page. */
    public int toFetch() {
        return limit + 1;
    }

    public Reply reply(String name, Stream<ObjectNode> fetched) {
        List<ObjectNode> items = fetched.toList();
        ObjectNode body = Json.object();
        body.putArray(name).addAll(items.subList(0, Math.min(limit, items.size())));
        return Reply.ok(body.put(
                "next_cursor",
                items.size() > limit ? items.get(limit - 1).required("id").asString() : null));
    }
}
