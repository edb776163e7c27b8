package dev.portero.adapters.jdbc.ownership;

import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.trust.Facts;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

public final class JdbcFacts implements Facts {
    private final Sql sql;

    public JdbcFacts(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Fact fact) {
        sql.upsert(
                "facts",
                new Columns()
                        .set("subject", fact.subject())
                        .set("name", fact.name())
                        .set("detail", fact.detail()),
                "subject, name, detail",
                "name = facts.name");
    }

    /** A subject has few facts, so all of them are read. */
    @Override
    public Set<Fact> among(List<Fact> facts) {
        Object[] subjects = facts.stream().map(Fact::subject).distinct().toArray();
        if (subjects.length == 0) {
            return Set.of();
        }
        return sql
                .list(
                        "SELECT * FROM facts WHERE subject IN " + Columns.placeholders(subjects.length),
                        row -> new Fact(row.text("subject"), row.text("name"), row.text("detail")),
                        subjects)
                .stream()
                .filter(Set.copyOf(facts)::contains)
                .collect(Collectors.toSet());
    }

    @Override
    public void remove(String subject, Set<String> names) {
        if (!names.isEmpty()) {
            sql.change(
                    "DELETE FROM facts WHERE subject = ? AND name IN " + Columns.placeholders(names.size()),
                    Stream.concat(Stream.of(subject), names.stream()).toArray());
        }
    }
}
