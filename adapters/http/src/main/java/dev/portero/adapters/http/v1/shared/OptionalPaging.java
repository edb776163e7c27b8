package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Values;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** For a list that comes whole, unless the request has a {@code limit} or a {@code cursor}. A cursor is a time and an id. */
public final class OptionalPaging<P> {
    private static final Pattern CURSOR = Pattern.compile("(\\d{1,15})\\.([\\w-]{1,64})");

    /** An item as it is shown, and its place in the list. */
    public record Item(ObjectNode view, Instant time, String id) {}

    private final Optional<P> after;
    private final Optional<Integer> limit;

    public OptionalPaging(Fields query, BiFunction<Instant, String, P> position) {
        var cursor = query.optional("cursor", text -> parse(text, position));
        this.limit =
                query.optional("limit", Values.between(1, Paging.MAX_LIMIT)).get();
        this.after = cursor.get();
    }

    public @Nullable P after() {
        return after.orElse(null);
    }

    public Reply reply(String name, Stream<Item> items) {
        if (after.isEmpty() && limit.isEmpty()) {
            return Reply.object(Json.object(), List.of(Map.entry(name, items.map(Item::view))));
        }
        int size = limit.orElse(Paging.DEFAULT_LIMIT);
        List<Item> fetched = items.limit(size + 1L).toList();
        Item last = fetched.size() > size ? fetched.get(size - 1) : null;
        return Reply.ok(Views.list(name, fetched.subList(0, Math.min(size, fetched.size())), Item::view)
                .put("next_cursor", last == null ? null : last.time().toEpochMilli() + "." + last.id()));
    }

    private static <P> P parse(String text, BiFunction<Instant, String, P> position) {
        Matcher parts = CURSOR.matcher(text);
        try {
            if (parts.matches()) {
                return position.apply(Instant.ofEpochMilli(Long.parseLong(parts.group(1))), parts.group(2));
            }
        } catch (NumberFormatException e) {
            // Refused below, like any other text.
        }
        throw new InvalidValue(Flaw.MALFORMED, "the cursor is not one that this list gave");
    }
}
