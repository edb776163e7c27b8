package dev.portero.adapters.jdbc.code;

import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Row;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.code.GuessBudgets;
import dev.portero.domain.code.GuessBudget;
import java.util.Map;
import java.util.stream.Collectors;

public final class JdbcGuessBudgets implements GuessBudgets {
    private final Sql sql;

    public JdbcGuessBudgets(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<GuessBudget.Kind, GuessBudget> of(String subject) {
        return sql
                .list(
                        "SELECT * FROM guess_budgets WHERE subject = ?",
                        row -> Map.entry(GuessBudget.Kind.valueOf(row.text("kind")), read(row)),
                        subject)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void save(String subject, GuessBudget.Kind kind, GuessBudget budget) {
        sql.change("DELETE FROM guess_budgets WHERE subject = ? AND kind = ?", subject, kind);
        if (!budget.equals(GuessBudget.FULL)) {
            sql.insert(
                    "guess_budgets",
                    new Columns()
                            .set("subject", subject)
                            .set("kind", kind)
                            .set("wrong_tries", budget.wrongTries())
                            .set("forgiven", budget.forgiven())
                            .set("since", budget.since())
                            .set("owner_told", budget.ownerTold()));
        }
    }

    private static GuessBudget read(Row row) {
        return new GuessBudget(
                row.integer("wrong_tries"),
                row.integer("forgiven"),
                row.instant("since"),
                row.number("owner_told") != 0);
    }
}
