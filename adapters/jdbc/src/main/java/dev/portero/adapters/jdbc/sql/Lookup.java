package dev.portero.adapters.jdbc.sql;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads rows by a unique column, for the busiest requests. Outside a transaction, concurrent reads share a query. */
public final class Lookup {
    private static final int MAX_KEYS = 64;

    private final Sql sql;
    private final String column;
    private final List<String> statements;
    private final SharedQuery<Object, Map<String, Row>> shared = SharedQuery.ofReads(this::read);

    public Lookup(Sql sql, String select, String column) {
        this.sql = sql;
        this.column = column;
        // For 1, 2, 4 … keys, so that the database has few statements to prepare.
        this.statements = IntStream.iterate(1, size -> size <= MAX_KEYS, size -> 2 * size)
                .mapToObj(size ->
                        select + " WHERE " + column + " IN (" + String.join(", ", Collections.nCopies(size, "?")) + ")")
                .toList();
    }

    /** The key is a string or a long. The caller maps the row, so a damaged one fails no other request. */
    public Optional<Row> one(Object key) {
        return Optional.ofNullable(rows(List.of(key)).get(key.toString()));
    }

    public boolean anyMatches(List<Object> keys, Predicate<Row> test) {
        Map<String, Row> rows = rows(keys);
        for (Object key : keys) {
            Row row = rows.get(key.toString());
            if (row != null && test.test(row)) {
                return true;
            }
        }
        return false;
    }

    private Map<String, Row> rows(List<Object> keys) {
        return sql.isInTransaction() ? read(keys) : shared.ask(keys);
    }

    private Map<String, Row> read(Collection<Object> keys) {
        Object[] all = keys.toArray();
        Map<String, Row> found = new HashMap<>();
        for (int from = 0; from < all.length; from += MAX_KEYS) {
            int count = Math.min(MAX_KEYS, all.length - from);
            int power = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
            Object[] padded = Arrays.copyOfRange(all, from, from + (1 << power));
            Arrays.fill(padded, count, padded.length, all[from]);
            sql.rows(statements.get(power), padded).forEach(row -> found.put(row.key(column), row));
        }
        return found;
    }
}
