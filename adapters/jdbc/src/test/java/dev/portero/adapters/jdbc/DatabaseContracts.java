package dev.portero.adapters.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.contract.AccountsContract;
import dev.portero.application.contract.AuditLogContract;
import dev.portero.application.contract.BlacklistContract;
import dev.portero.application.contract.LockoutsContract;
import dev.portero.application.contract.OutboxContract;
import dev.portero.application.contract.Race;
import dev.portero.application.contract.RevocationLogContract;
import dev.portero.application.contract.SecretStoreContract;
import dev.portero.application.contract.SessionsContract;
import dev.portero.application.contract.SigningKeysContract;
import dev.portero.application.contract.SuccessionsContract;
import dev.portero.application.contract.TalliesContract;
import dev.portero.application.contract.TransactionsContract;
import dev.portero.application.ports.Stores;
import java.sql.Connection;
import java.sql.DriverManager;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Every store contract, for each kind of database to extend. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DatabaseContracts {
    private Database database;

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
    void processesThatStartTogetherMigrateOnceAndAgreeOnOneSecret() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        assertThat(Race.of(3, n -> {
                    try (Database opened = Database.open(settings)) {
                        return opened.belongsTo("secret " + n);
                    }
                }))
                .containsOnlyOnce(true);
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

    @Nested
    class OfTransactions extends TransactionsContract {
        @Override
        protected Stores stores() {
            return database.stores();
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
}
