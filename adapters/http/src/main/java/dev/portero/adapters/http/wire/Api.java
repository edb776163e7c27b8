package dev.portero.adapters.http.wire;

import java.util.List;
import java.util.stream.Stream;

/** A set of routes with one error shape, which also answers for the unknown paths under {@code prefix}. */
public record Api(String name, String prefix, ErrorShape errors, List<Route> routes) {
    public static Api of(String name, String prefix, ErrorShape errors, Routes... groups) {
        return new Api(
                name,
                prefix,
                errors,
                Stream.of(groups).flatMap(group -> group.routes().stream()).toList());
    }
}
