package dev.portero.adapters.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Migrations;
import dev.portero.adapters.jdbc.sql.UnusableDatabase;
import dev.portero.application.account.AccountQuery;
import dev.portero.application.account.Accounts;
import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.code.BudgetsInLockouts;
import dev.portero.application.code.GuessBudgets;
import dev.portero.application.code.Tickets;
import dev.portero.application.contract.AccountsContract;
import dev.portero.application.contract.AuditLogContract;
import dev.portero.application.contract.BlacklistContract;
import dev.portero.application.contract.CallbackOutboxContract;
import dev.portero.application.contract.ClientSessionsContract;
import dev.portero.application.contract.FactsContract;
import dev.portero.application.contract.FailingTransactionsContract;
import dev.portero.application.contract.GuessBudgetsContract;
import dev.portero.application.contract.IdentitiesContract;
import dev.portero.application.contract.LockoutsContract;
import dev.portero.application.contract.OAuthClientsContract;
import dev.portero.application.contract.OutboxContract;
import dev.portero.application.contract.RefreshRetriesContract;
import dev.portero.application.contract.RevocationLogContract;
import dev.portero.application.contract.RotationsContract;
import dev.portero.application.contract.Samples;
import dev.portero.application.contract.SecretStoreContract;
import dev.portero.application.contract.SessionsContract;
import dev.portero.application.contract.SignUpsContract;
import dev.portero.application.contract.SigningKeysContract;
import dev.portero.application.contract.StandingKeysContract;
import dev.portero.application.contract.StorageContract;
import dev.portero.application.contract.SuccessionsContract;
import dev.portero.application.contract.TalliesContract;
import dev.portero.application.contract.TicketsContract;
import dev.portero.application.contract.TombstonesContract;
import dev.portero.application.mail.QueuedMail;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.ownership.SignUps;
import dev.portero.application.ownership.Tombstones;
import dev.portero.application.ports.Storage;
import dev.portero.application.ports.Stores;
import dev.portero.application.provider.Identities;
import dev.portero.application.standing.StandingKeys;
import dev.portero.application.token.RefreshRetries;
import dev.portero.application.token.Rotations;
import dev.portero.application.trust.Facts;
import dev.portero.application.trust.FactsInLockouts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Sha256;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Every store contract, for each kind of database to extend. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DatabaseContracts {
    Database database;

    /** A database that nothing has been stored in. */
    abstract DatabaseSettings emptyDatabase() throws Exception;

    @BeforeAll
    void open() throws Exception {
        database = Database.open(emptyDatabase());
    }

    @AfterAll
    void close() {
        database.close();
    }

    @Test
    void aDatabaseFromANewerReleaseIsRefused() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        Database.open(settings).close();
        try (Connection connection = DriverManager.getConnection(settings.url());
                var statement = connection.createStatement()) {
            assertThat(statement.executeUpdate("UPDATE flyway_schema_history SET version = '999' WHERE version = '"
                            + Migrations.LATEST + "'"))
                    .isOne();
        }
        assertThatThrownBy(() -> Database.open(settings))
                .isInstanceOf(UnusableDatabase.class)
                .hasMessageContaining("newer Portero");
    }

    @Test
    void theFirstSchemaLearnsItsSignUpsAndDeletionsFromItsAuditLog() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        EarlierSchema.install(settings.url(), 1);
        try (Connection connection = DriverManager.getConnection(settings.url());
                var statement = connection.createStatement()) {
            for (int id = 1; id <= 2; id++) {
                statement.execute(
                        "INSERT INTO accounts (id, email, email_key, language, name, name_key, surname_key, mailed_factor, role, approval, blocked, created_at, updated_at)"
                                + " VALUES (%1$s, '%1$s@example.org', '%1$s@example.org', 'en', 'Ana Ruiz', 'ana ruiz', 'ruiz', 'OFF', 'user', 'APPROVED', 0, 5, 5)"
                                        .formatted(id));
            }
            statement.execute(
                    "INSERT INTO audit_log (happened_at, action, account_id, client_address, user_agent, detail)"
                            + " VALUES (5, 'REGISTERED', 1, '', '', ''), (5, 'INVITED', 2, '', '', ''), (5, 'DELETED', 30, '', '', '')");
        }

        try (Database upgraded = Database.open(settings)) {
            assertThat(upgraded.store(SignUps.class).orElseThrow().abandoned(Samples.NOW, 9))
                    .containsExactly(new AccountId(1));
            assertThat(upgraded.store(Tombstones.class).orElseThrow().among(List.of("1", "2", "30")))
                    .containsExactly("30");
            assertThat(upgraded.stores()
                            .accounts()
                            .page(new AccountQuery("ruiz example.org", null, null, null, null, 9)))
                    .hasSize(2);
        }
    }

    @Test
    void callbacksOfSchema8KeepTheirPlacesInLine() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        EarlierSchema.install(settings.url(), 8);
        try (Connection connection = DriverManager.getConnection(settings.url());
                var statement = connection.createStatement()) {
            for (String row : List.of("1, 'given up', NULL", "1, 'first', 5", "1, 'second', 5", "2, 'other', 5")) {
                statement.execute(
                        "INSERT INTO callbacks (account_id, sealed, due_at, receiver, attempts, queued_at, expires_at) VALUES ("
                                + row + ", 'a', 0, 5, 9999999999999)");
            }
        }

        try (Database upgraded = Database.open(settings)) {
            CallbackOutbox outbox = upgraded.store(CallbackOutbox.class).orElseThrow();
            List<QueuedMail> due = outbox.due(Samples.NOW, 9);
            assertThat(due).extracting(QueuedMail::sealed).containsExactly("first", "other");
            upgraded.stores()
                    .transactions()
                    .run(() -> outbox.remove(due.getFirst().id()));
            assertThat(outbox.due(Samples.NOW, 9))
                    .extracting(QueuedMail::sealed)
                    .containsExactly("second", "other");
        }
    }

    @Test
    void aSearchFindsAnyWordsOfANameAndTheDomainAndFollowsChanges() throws Exception {
        try (Database own = Database.open(emptyDatabase())) {
            Accounts accounts = own.stores().accounts();
            Account luz = Samples.account(new AccountId(1), EmailAddress.parse("lmp@correo-sur.münchen.example"))
                    .with(Profile.named(Name.of("Luz Marina Peña O'Ibáñez-Gil")), Samples.NOW);
            Account ana = Samples.account(new AccountId(2), EmailAddress.parse("ana@example.org"))
                    .with(Profile.named(Name.of("Ana Peña")), Samples.NOW);
            own.stores().transactions().run(() -> accounts.addAll(List.of(luz, ana)));
            Function<String, List<Account>> search =
                    text -> accounts.page(new AccountQuery(text, null, null, null, null, 9));

            assertThat(List.of(
                            "marina",
                            "IBANEZ",
                            "o'iba",
                            "gil luz",
                            "luz marina pe",
                            "correo-sur.münchen.example",
                            "@münchen.example",
                            "xn--mnchen-3ya.example",
                            "pena correo-sur"))
                    .allSatisfy(text -> assertThat(search.apply(text)).as(text).containsExactly(luz));
            assertThat(search.apply("pena")).containsExactly(ana, luz);
            assertThat(List.of("arina", "ana marina", "org", "@"))
                    .allSatisfy(text -> assertThat(search.apply(text)).as(text).isEmpty());

            Account moved = ana.moveTo(EmailAddress.parse("ana@example.net"), Samples.NOW)
                    .with(Profile.named(Name.of("Ana Soto")), Samples.NOW);
            own.stores().transactions().run(() -> accounts.move(moved));
            assertThat(search.apply("soto example.net")).containsExactly(moved);
            assertThat(search.apply("example.org")).isEmpty();
            assertThat(search.apply("pena")).containsExactly(luz);
        }
    }

    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    class OfTransactions extends FailingTransactionsContract {
        @AutoClose
        private FaultyDatabase faulty;

        @BeforeAll
        void open() throws Exception {
            faulty = new FaultyDatabase(emptyDatabase());
        }

        @Override
        protected Stores stores() {
            return faulty.database.stores();
        }

        @Override
        protected int failing(IntPredicate steps, Failure failure, Runnable action) {
            return faulty.failing(steps, failure, action);
        }
    }

    @Nested
    class OfAccounts extends AccountsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfLockouts extends LockoutsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfSecretStore extends SecretStoreContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfTallies extends TalliesContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfSessions extends SessionsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfSuccessions extends SuccessionsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfBlacklist extends BlacklistContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfOutbox extends OutboxContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfSigningKeys extends SigningKeysContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfRevocationLog extends RevocationLogContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfAuditLog extends AuditLogContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }
    }

    @Nested
    class OfSignUps extends SignUpsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected SignUps signUps() {
            return database.store(SignUps.class).orElseThrow();
        }
    }

    @Nested
    class OfGuessBudgets extends GuessBudgetsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected GuessBudgets budgets() {
            return database.store(GuessBudgets.class).orElseThrow();
        }
    }

    @Nested
    class OfBudgetsInLockouts extends OfGuessBudgets {
        @Override
        protected GuessBudgets budgets() {
            return new BudgetsInLockouts(stores().lockouts(), (context, text) -> new Digest(Sha256.of(context + text)));
        }
    }

    @Nested
    class OfFacts extends FactsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected Facts facts() {
            return database.store(Facts.class).orElseThrow();
        }
    }

    @Nested
    class OfFactsInLockouts extends OfFacts {
        @Override
        protected Facts facts() {
            return new FactsInLockouts(stores().lockouts(), (context, text) -> new Digest(Sha256.of(context + text)));
        }
    }

    @Nested
    class OfTombstones extends TombstonesContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected Tombstones tombstones() {
            return database.store(Tombstones.class).orElseThrow();
        }
    }

    @Nested
    class OfRefreshRetries extends RefreshRetriesContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected RefreshRetries retries() {
            return database.store(RefreshRetries.class).orElseThrow();
        }
    }

    abstract class OfItsRotations extends RotationsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected Rotations rotations() {
            return database.store(Rotations.class).orElseThrow();
        }
    }

    @Nested
    class OfIdentities extends IdentitiesContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected Identities identities() {
            return database.store(Identities.class).orElseThrow();
        }
    }

    @Nested
    class OfTickets extends TicketsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected Tickets tickets() {
            return database.store(Tickets.class).orElseThrow();
        }
    }

    @Nested
    class OfOAuthClients extends OAuthClientsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected OAuthClients clients() {
            return database.store(OAuthClients.class).orElseThrow();
        }
    }

    @Nested
    class OfClientSessions extends ClientSessionsContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected ClientSessions links() {
            return database.store(ClientSessions.class).orElseThrow();
        }
    }

    @Nested
    class OfCallbackOutbox extends CallbackOutboxContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected CallbackOutbox outbox() {
            return database.store(CallbackOutbox.class).orElseThrow();
        }
    }

    @Nested
    class OfStandingKeys extends StandingKeysContract {
        @Override
        protected Stores stores() {
            return database.stores();
        }

        @Override
        protected StandingKeys keys() {
            return database.store(StandingKeys.class).orElseThrow();
        }
    }

    @Nested
    class OfStorage extends StorageContract {
        @Override
        protected Supplier<Storage> newDatabase() throws Exception {
            DatabaseSettings settings = emptyDatabase();
            return () -> Database.open(settings);
        }
    }
}
