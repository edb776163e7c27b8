package dev.portero.application.secret;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text values by name, as they are sealed. The form is {@code v2:}, and then each name and each value after its length. A
 * reader ignores names that it does not know, so a later release can add one.
 */
public final class NamedValues {
    private static final String VERSION = "v2:";

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Null and empty text are both left out. */
    public NamedValues with(String name, @Nullable Object value) {
        String text = Objects.toString(value, "");
        if (!text.isEmpty()) {
            values.put(name, text);
        }
        return this;
    }

    /** Empty text if it was left out. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public Optional<String> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String write() {
        return values.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .map(text -> text.length() + ":" + text)
                .collect(Collectors.joining("", VERSION, ""));
    }

    /** Empty for text of schema 8 or earlier, which had no version and no names. */
    public static Optional<NamedValues> read(String text) {
        if (!text.startsWith(VERSION)) {
            return Optional.empty();
        }
        NamedValues read = new NamedValues();
        Iterator<String> parts = split(text, VERSION.length()).iterator();
        while (parts.hasNext()) {
            read.with(parts.next(), parts.next());
        }
        return Optional.of(read);
    }

    /** Names the values of such earlier text by their positions. */
    public static NamedValues of(List<String> positional, IntFunction<String> nameAt) {
        NamedValues named = new NamedValues();
        for (int i = 0; i < positional.size(); i++) {
            named.with(nameAt.apply(i), positional.get(i));
        }
        return named;
    }

    static List<String> split(String text, int from) {
        List<String> parts = new ArrayList<>();
        int at = from;
        while (at < text.length()) {
            int colon = text.indexOf(':', at);
            at = colon + 1 + Integer.parseInt(text, at, colon, 10);
            parts.add(text.substring(colon + 1, at));
        }
        return parts;
    }
}
