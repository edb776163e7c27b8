package dev.portero.application.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a list that has no limit one page at a time, so that it holds neither a connection nor much memory. */
public final class Paged {
    public static final int SIZE = 200;

    private Paged() {}

    /** When the stream needs a further page, {@code next} gets the last item so far and returns up to {@link #SIZE} more. */
    public static <T> Stream<List<T>> of(List<T> first, Function<T, List<T>> next) {
        return Stream.iterate(
                first, page -> !page.isEmpty(), page -> page.size() < SIZE ? List.of() : next.apply(page.getLast()));
    }
}
