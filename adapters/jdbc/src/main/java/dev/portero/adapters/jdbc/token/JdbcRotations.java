package dev.portero.adapters.jdbc.token;

import dev.portero.adapters.jdbc.account.AccountRows;
import dev.portero.adapters.jdbc.session.JdbcSessions;
import dev.portero.adapters.jdbc.session.JdbcSuccessions;
import dev.portero.adapters.jdbc.sql.Row;
import dev.portero.adapters.jdbc.sql.SharedQuery;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.store.Transactions;
import dev.portero.application.token.Rotations;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Three statements and one commit, for however many refreshes came while the last ones were stored. */
public final class JdbcRotations implements Rotations {
    private final Transactions transactions;
    private final JdbcSessions sessions;
    private final JdbcSuccessions successions;
    private final SharedQuery<Step, Map<Step, Row>> shared = SharedQuery.ofWrites(this::takeAll);

    public JdbcRotations(Sql sql, Transactions transactions) {
        this.transactions = transactions;
        this.sessions = new JdbcSessions(sql);
        this.successions = new JdbcSuccessions(sql);
    }

    @Override
    public Optional<Account> take(Step step) {
        return Optional.ofNullable(shared.ask(List.of(step)).get(step)).map(AccountRows::read);
    }

    private Map<Step, Row> takeAll(Set<Step> steps) {
        return transactions.call(() -> {
            Map<Session, Row> locked = sessions.lockThoseFree(
                    steps.stream().map(step -> step.read().id()).toList());
            Map<Step, Row> taken = new HashMap<>();
            for (Step step : steps) {
                // Removed, so that only one of two steps from the same session is taken.
                Row row = locked.remove(step.read());
                if (row != null) {
                    taken.put(step, row);
                }
            }
            successions.addAll(taken.keySet().stream().map(Step::succession).toList());
            sessions.saveAll(taken.keySet().stream().map(Step::advanced).toList());
            return taken;
        });
    }
}
