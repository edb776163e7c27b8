package dev.portero.adapters.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Migrations;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.jdbc.sql.UnusableDatabase;
import dev.portero.application.contract.Samples;
import dev.portero.application.ports.Stores;
import dev.portero.application.token.RefreshRetries;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfEnvironmentVariable(named = MariaDbServer.VARIABLE, matches = ".+")
class MariaDbTest extends ServerContracts {
    @AutoClose
    private final MariaDbServer server = new MariaDbServer();

    @Override
    DatabaseSettings emptyDatabase() throws SQLException {
        return new DatabaseSettings(server.newDatabase(), null, null);
    }

    @Override
    String newSessionsReadOnly(String database, boolean readOnly) {
        return "SET GLOBAL TRANSACTION READ " + (readOnly ? "ONLY" : "WRITE");
    }

    @Test
    void aMigrationThatFailedUnderTheOtherSchemeIsFinished() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        Dialect real = EarlierSchema.dialectAt(settings.url());
        Dialect other = real == Dialect.MYSQL ? Dialect.MARIADB : Dialect.MYSQL;
        assertThatThrownBy(() -> Flyway.configure()
                        .dataSource(settings.url(), null, null)
                        .locations("classpath:" + Migrations.LOCATION)
                        .placeholders(other.placeholders())
                        .load()
                        .migrate())
                .hasMessageContaining("collation");
        DatabaseSettings asMySql =
                new DatabaseSettings(settings.url().replace("jdbc:mariadb:", "jdbc:mysql:"), null, null);

        try (Database database = Database.open(asMySql)) {
            assertThat(database.belongsTo("secret")).isTrue();
        }
        assertThat(Inspection.of(asMySql).dialect()).isEqualTo(real);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void aMigrationThatWasKilledBeforeItsEndIsFinished(int version) throws Exception {
        DatabaseSettings settings = emptyDatabase();
        EarlierSchema.install(settings.url(), version == 4 ? 3 : version);
        try (Connection connection = DriverManager.getConnection(settings.url());
                var statement = connection.createStatement()) {
            statement.execute("DELETE FROM flyway_schema_history WHERE version = '" + version + "'");
            statement.execute(List.of(
                            "DROP TABLE signing_keys",
                            "DROP TABLE refresh_retries",
                            "DROP INDEX account_words_word ON account_words",
                            "ALTER TABLE accounts DROP COLUMN name_key",
                            "DROP INDEX accounts_blocked_until ON accounts",
                            "DROP TABLE tickets",
                            "DROP TABLE callbacks",
                            "ALTER TABLE accounts DROP COLUMN group_names",
                            "DROP TABLE facts")
                    .get(version - 1));
        }

        try (Database database = Database.open(settings)) {
            Stores stores = database.stores();
            assertThat(stores.transactions()
                            .call(() -> stores.accounts()
                                    .add(Samples.account(stores.accounts().nextId(), Samples.address()))))
                    .isEmpty();
            assertThat(stores.signingKeys().all()).isEmpty();
            assertThat(database.store(RefreshRetries.class).orElseThrow().find(Samples.sessionId()))
                    .isEmpty();
        }
    }

    @Test
    void aUniqueIndexThatDuplicatesKeepOutStopsTheMigration() throws Exception {
        DatabaseSettings settings = emptyDatabase();
        EarlierSchema.install(settings.url(), 8);
        try (Connection connection = DriverManager.getConnection(settings.url());
                var statement = connection.createStatement()) {
            statement.execute("DELETE FROM flyway_schema_history WHERE version = '8'");
            statement.execute("DROP INDEX standing_keys_digest ON standing_keys");
            statement.execute("SET foreign_key_checks = 0");
            statement.execute("INSERT INTO standing_keys (key_id, account_id, kind, name, digest, created_at)"
                    + " VALUES ('1', 1, 'DEVICE', '', 'same', 0), ('2', 1, 'DEVICE', '', 'same', 0)");
        }

        assertThatThrownBy(() -> Database.open(settings))
                .isInstanceOf(UnusableDatabase.class)
                .hasMessageContaining("Duplicate entry");
    }
}
