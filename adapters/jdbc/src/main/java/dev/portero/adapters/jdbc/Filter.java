package dev.portero.adapters.jdbc;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A WHERE clause made of the conditions that have a value. */
final class Filter {
    private final StringJoiner clause = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    private final List<Object> values = new ArrayList<>();

    Filter and(String condition, @Nullable Object value) {
        if (value != null) {
            clause.add(condition);
            values.add(value);
        }
        return this;
    }

    /** One page of a table, highest id first. */
    <T> List<T> newest(Sql sql, String table, int limit, Function<Row, T> mapper) {
        return sql.list(
                "SELECT * FROM " + table + clause + " ORDER BY id DESC LIMIT " + limit, mapper, values.toArray());
    }
}
