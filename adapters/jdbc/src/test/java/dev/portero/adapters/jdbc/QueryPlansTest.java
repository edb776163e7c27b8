package dev.portero.adapters.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.jdbc.account.JdbcAccounts;
import dev.portero.adapters.jdbc.audit.JdbcAuditLog;
import dev.portero.adapters.jdbc.code.JdbcSecretStore;
import dev.portero.adapters.jdbc.code.JdbcTickets;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Pools;
import dev.portero.adapters.jdbc.limit.JdbcTallies;
import dev.portero.adapters.jdbc.mail.JdbcCallbackOutbox;
import dev.portero.adapters.jdbc.mail.JdbcOutbox;
import dev.portero.adapters.jdbc.oidc.JdbcClientSessions;
import dev.portero.adapters.jdbc.oidc.JdbcOAuthClients;
import dev.portero.adapters.jdbc.ownership.JdbcSignUps;
import dev.portero.adapters.jdbc.password.JdbcLockouts;
import dev.portero.adapters.jdbc.provider.JdbcIdentities;
import dev.portero.adapters.jdbc.session.JdbcBlacklist;
import dev.portero.adapters.jdbc.session.JdbcSessions;
import dev.portero.adapters.jdbc.session.JdbcSuccessions;
import dev.portero.adapters.jdbc.sql.Connections;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.jdbc.sql.JdbcTransactions;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.adapters.jdbc.standing.JdbcStandingKeys;
import dev.portero.application.account.AccountQuery;
import dev.portero.application.contract.Samples;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.Role;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenId;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.jdbc.JdbcClientBuilder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What runs often, or on tables that grow, must not read a whole table. SQLite is asked for its plan of each statement. */
class QueryPlansTest {
    @TempDir
    Path folder;

    private JdbcTransactions transactions;

    private List<String> plansOf(Consumer<Sql> work) throws SQLException {
        DatabaseSettings settings = DatabaseSettings.sqlite(folder.resolve("plans.db"));
        Database.open(settings).close();
        List<String> statements = new ArrayList<>();
        Supplier<JdbcClientBuilder> recording = () -> JdbcClientBuilder.create().addService(context -> {
            statements.add(context.statement());
            return context;
        });
        try (Pools pools = Pools.sqlite(settings)) {
            transactions = new JdbcTransactions(pools.writers(), recording.get(), () -> {});
            DbClient readers = recording
                    .get()
                    .connectionPool(() -> Connections.take(pools.readers()))
                    .build();
            work.accept(new Sql(transactions, readers, Dialect.SQLITE));
        }
        List<String> plans = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(settings.url())) {
            for (String statement : statements) {
                try (var explain = connection.prepareStatement("EXPLAIN QUERY PLAN " + statement);
                        var steps = explain.executeQuery()) {
                    while (steps.next()) {
                        plans.add(steps.getString("detail"));
                    }
                }
            }
        }
        return plans;
    }

    @Test
    void searchingSweepingTheOutboxAndTokenChecksUseIndexes() throws SQLException {
        assertThat(plansOf(sql -> {
                    new JdbcAccounts(sql)
                            .page(new AccountQuery(
                                    "ana ruiz", Role.USER, Approval.APPROVED, false, new AccountId(9), 50));
                    new JdbcAccounts(sql).page(new AccountQuery(Approval.PENDING, null, 50));
                    new JdbcSignUps(sql).abandoned(Samples.NOW, 50);
                    new JdbcIdentities(sql).of(new AccountId(9));
                    new JdbcIdentities(sql).holder(new Identity("a", "b"));
                    new JdbcClientSessions(sql).of(new AccountId(9));
                    new JdbcClientSessions(sql)
                            .approvedBy(new AccountId(9), Set.of(new SessionId(1), new SessionId(2)));
                    new JdbcSessions(sql)
                            .page(new AccountId(9), new Sessions.Position(Samples.NOW, Samples.sessionId()), 9);
                    new JdbcOAuthClients(sql).page(new OAuthClients.Position(Samples.NOW, "c"), 9);
                    new JdbcClientSessions(sql).ofClient("c", 9);

                    new JdbcOutbox(sql).due(Samples.NOW, 200);

                    // In a transaction, since they otherwise pass by DbClient, and so by the recording.
                    transactions.run(() -> {
                        new JdbcSessions(sql).findWithAccount(Samples.sessionId());
                        new JdbcSessions(sql).lockThoseFree(List.of(Samples.sessionId(), Samples.sessionId()));
                        new JdbcBlacklist(sql).refuses(new TokenId(Samples.sessionId(), 0), Samples.NOW);
                    });
                    Stream.of(
                                    new JdbcSessions(sql),
                                    new JdbcSuccessions(sql),
                                    new JdbcBlacklist(sql),
                                    new JdbcLockouts(sql),
                                    new JdbcTallies(sql),
                                    new JdbcStandingKeys(sql),
                                    new JdbcTickets(sql),
                                    new JdbcOutbox(sql),
                                    new JdbcSecretStore(sql),
                                    new JdbcAuditLog(sql))
                            .forEach(store -> store.sweep(Samples.NOW));
                }))
                .noneMatch(step -> step.startsWith("SCAN") && !step.equals("SCAN candidates"))
                .anyMatch(step -> step.contains("account_words_word"))
                .anyMatch(step -> step.contains("accounts_sign_up"))
                .anyMatch(step -> step.contains("outbox_due"));
    }

    @Test
    void theNextCallbackIsFoundWithoutReadingItsLine() throws SQLException {
        assertThat(plansOf(sql -> {
                    JdbcCallbackOutbox outbox = new JdbcCallbackOutbox(sql);
                    transactions.run(() -> outbox.add("a", new AccountId(9), "", Samples.LONG_AGO, Samples.NOW));
                    long id = outbox.due(Samples.LONG_AGO, 4).getFirst().id();
                    transactions.run(() -> outbox.remove(id));
                }))
                .allMatch(step -> step.startsWith("SEARCH"))
                .anyMatch(step -> step.contains("callbacks_next (behind=? AND receiver=? AND due_at<?)"))
                .anyMatch(step -> step.contains("callbacks_line (account_id=? AND receiver=? AND id>?)"));
    }

    @Test
    void aQueryWithoutAnIndexShows() throws SQLException {
        assertThat(plansOf(sql -> sql.list("SELECT id FROM accounts WHERE priority = 1", row -> row)))
                .anyMatch(step -> step.startsWith("SCAN"));
    }
}
