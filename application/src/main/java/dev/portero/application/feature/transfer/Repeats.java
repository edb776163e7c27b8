package dev.portero.application.feature.transfer;

import dev.portero.application.transfer.Newcomer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds rows that repeat an earlier one. The database cannot: a dry run leaves it empty, and a second run full. */
final class Repeats {
    private record Kind(String name, Function<Newcomer, Stream<?>> valuesOf, FirstLines seen) {
        Kind(String name, Function<Newcomer, Stream<?>> valuesOf) {
            this(name, valuesOf, new FirstLines());
        }

        List<String> in(Newcomer row) {
            return valuesOf.apply(row).map(Object::toString).toList();
        }
    }

    private final List<Kind> kinds = List.of(
            new Kind("address", row -> Stream.of(row.contact().email().canonical())),
            new Kind("id", row -> Stream.ofNullable(row.id())),
            new Kind("external id", row -> Stream.ofNullable(row.profile().externalId())),
            new Kind("member number", row -> Stream.ofNullable(row.profile().memberNumber())),
            new Kind(
                    "identity",
                    row -> row.identities().stream()
                            .map(link -> link.identity().subject() + " at "
                                    + link.identity().issuer())));

    /** Says what the row repeats, or else remembers it. */
    Optional<String> check(long line, Newcomer newcomer) {
        for (Kind kind : kinds) {
            for (String value : kind.in(newcomer)) {
                OptionalInt first = kind.seen().find(value);
                if (first.isPresent()) {
                    return Optional.of("the " + kind.name() + " " + value + " repeats line " + first.getAsInt());
                }
            }
        }
        kinds.forEach(kind -> kind.in(newcomer).forEach(value -> kind.seen().add(value, line)));
        return Optional.empty();
    }
}
