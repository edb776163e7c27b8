package dev.portero.adapters.jdbc.sql;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Digest;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.DbClientException;
import io.helidon.dbclient.DbExecute;
import io.helidon.dbclient.DbRow;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs statements. Values travel as parameters only. */
public final class Sql {
    /** Without a name DbClient makes one, by hashing the statement each time. */
    private static final String NAME = "portero";

    private static final int SWEEP_BATCH = 1000;

    /** Keeps a statement far below every database's limit on parameters. */
    private static final int ROWS_PER_STATEMENT = 100;

    private final JdbcTransactions transactions;
    private final DbClient readers;
    private final Dialect dialect;

    public Sql(JdbcTransactions transactions, DbClient readers, Dialect dialect) {
        this.transactions = transactions;
        this.readers = readers;
        this.dialect = dialect;
    }

    public Dialect dialect() {
        return dialect;
    }

    public <T> List<T> list(String query, Function<Row, T> mapper, Object... values) {
        return isInTransaction() ? inTransaction(query, mapper, values) : outside(query, mapper, values);
    }

    /** A query without parameters, which concurrent callers outside a transaction share. */
    public <T> Supplier<List<T>> shared(String query, Function<Row, T> mapper) {
        SharedQuery<Object, List<T>> shared = SharedQuery.ofReads(none -> list(query, mapper));
        return () -> isInTransaction() ? list(query, mapper) : shared.ask(List.of());
    }

    /** For the busiest reads. DbClient looks up the class of every column of every row, which costs more than the query. */
    List<Row> rows(String query, Object[] values) {
        if (isInTransaction()) {
            return list(query, row -> row, values);
        }
        try (Connection connection = readers.unwrap(Connection.class);
                PreparedStatement statement = connection.prepareStatement(query)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, stored(values[i]));
            }
            try (ResultSet results = statement.executeQuery()) {
                return Row.allOf(results);
            }
        } catch (SQLException e) {
            throw Failures.translate(new DbClientException("cannot run " + query, e));
        }
    }

    boolean isInTransaction() {
        return transactions.isOpen();
    }

    public <T> Optional<T> one(String query, Function<Row, T> mapper, Object... values) {
        return list(query, mapper, values).stream().findFirst();
    }

    public <T> Optional<T> lockOne(String query, Function<Row, T> mapper, Object... values) {
        return inTransaction(query + dialect.forUpdate(), mapper, values).stream()
                .findFirst();
    }

    /** Locks the rows with these keys, and leaves out those that someone else has locked. It never waits. */
    public List<Row> lockThoseFree(String select, String key, List<?> ids) {
        return inParts(ids).stream()
                .flatMap(some -> inTransaction(
                        select + " WHERE " + key + " IN " + Columns.placeholders(some.size())
                                + dialect.forUpdateIfFree(),
                        row -> row,
                        some.toArray())
                        .stream())
                .toList();
    }

    /** Returns how many rows matched. */
    public int change(String statement, @Nullable Object... values) {
        return write(statement, Arrays.asList(values));
    }

    public void insert(String table, Columns columns) {
        write(columns.insertInto(table), columns.values());
    }

    /** The rows all have the same columns. */
    public void insertAll(String table, List<Columns> rows) {
        for (List<Columns> some : inParts(rows)) {
            List<@Nullable Object> all = new ArrayList<>();
            some.forEach(row -> all.addAll(row.values()));
            write(some.getFirst().insertInto(table, some.size()), all);
        }
    }

    /** Inserts, or applies the assignments to the row that has the same key. */
    public void upsert(String table, Columns columns, String key, String assignments, Object... values) {
        List<@Nullable Object> all = columns.values();
        all.addAll(List.of(values));
        write(columns.insertInto(table) + dialect.onConflict(key, assignments), all);
    }

    public void update(String table, Columns columns, String key, Object id) {
        List<@Nullable Object> all = columns.values();
        all.add(id);
        write("UPDATE " + table + " SET " + columns.assignments() + " WHERE " + key + " = ?", all);
    }

    /** The rows all have the same columns. */
    public void updateAll(String table, String key, Map<?, Columns> rows) {
        for (List<? extends Map.Entry<?, Columns>> some : inParts(List.copyOf(rows.entrySet()))) {
            List<String> assignments = new ArrayList<>();
            List<@Nullable Object> all = new ArrayList<>();
            for (String column : some.getFirst().getValue().names()) {
                // The ELSE is never reached. It gives the column's type to values that are null.
                assignments.add(
                        column + " = CASE " + key + " WHEN ? THEN ?".repeat(some.size()) + " ELSE " + column + " END");
                for (Map.Entry<?, Columns> row : some) {
                    all.add(row.getKey());
                    all.add(row.getValue().get(column));
                }
            }
            some.forEach(row -> all.add(row.getKey()));
            write(
                    "UPDATE " + table + " SET " + String.join(", ", assignments) + " WHERE " + key + " IN "
                            + Columns.placeholders(some.size()),
                    all);
        }
    }

    private static <T> List<List<T>> inParts(List<T> items) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + ROWS_PER_STATEMENT)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + ROWS_PER_STATEMENT)))
                .toList();
    }

    /** Deletes about one batch of the oldest rows, in a form that every database runs on the column's index. */
    public int sweep(String table, String column, Instant cutoff) {
        String oldest = "SELECT " + column + " FROM " + table + " WHERE " + column + " < ? ORDER BY " + column
                + " LIMIT " + SWEEP_BATCH;
        return list(oldest, row -> row.instant(column), cutoff).stream()
                .max(Comparator.naturalOrder())
                .map(last -> change("DELETE FROM " + table + " WHERE " + column + " <= ?", last))
                .orElse(0);
    }

    private int write(String statement, List<@Nullable Object> values) {
        return Math.toIntExact(transactions.execute(executor -> executor.createNamedDmlStatement(NAME, statement)
                .params(bind(values))
                .execute()));
    }

    private <T> List<T> inTransaction(String query, Function<Row, T> mapper, Object[] values) {
        try {
            return transactions.execute(executor -> read(executor, query, mapper, values));
        } catch (RuntimeException e) {
            throw Failures.translate(e);
        }
    }

    private <T> List<T> outside(String query, Function<Row, T> mapper, Object[] values) {
        try {
            return read(readers.execute(), query, mapper, values);
        } catch (RuntimeException e) {
            throw Failures.translate(e);
        }
    }

    private static <T> List<T> read(DbExecute executor, String query, Function<Row, T> mapper, Object[] values) {
        // The stream holds its connection until it is closed.
        try (Stream<DbRow> rows = executor.createNamedQuery(NAME, query)
                .params(bind(Arrays.asList(values)))
                .execute()) {
            return rows.map(row -> mapper.apply(Row.of(row))).toList();
        }
    }

    private static List<@Nullable Object> bind(List<? extends @Nullable Object> values) {
        List<@Nullable Object> bound = new ArrayList<>(values.size());
        for (Object value : values) {
            bound.add(value == null ? null : stored(value));
        }
        return bound;
    }

    private static Object stored(Object value) {
        return switch (value) {
            case Instant instant -> instant.toEpochMilli();
            case AccountId id -> id.value();
            case SessionId id -> id.value();
            case Digest digest -> digest.value();
            case Enum<?> constant -> constant.name();
            case Boolean flag -> flag ? 1 : 0;
            default -> value;
        };
    }
}
