package dev.portero.adapters.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Migrations;
import dev.portero.adapters.jdbc.connection.Pools;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.jdbc.sql.UnusableDatabase;
import dev.portero.application.contract.Samples;
import dev.portero.application.ports.Stores;
import dev.portero.application.store.Unavailable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConnection;

class SqliteTest extends DatabaseContracts {
    @TempDir
    static Path folder;

    @Override
    DatabaseSettings emptyDatabase() {
        return DatabaseSettings.sqlite(folder.resolve(Samples.unique() + " ñ.db"));
    }

    @Test
    void commitsGoThroughAWriteAheadLogToTheDisk() throws SQLException {
        try (Pools pools = Pools.sqlite(emptyDatabase());
                Connection connection = pools.writers().getConnection();
                var statement = connection.createStatement();
                var pragmas = statement.executeQuery("SELECT * FROM pragma_journal_mode, pragma_synchronous")) {
            assertThat(List.of(pragmas.getString(1), pragmas.getString(2))).containsExactly("wal", "2");
        }
    }

    @Test
    void aCommitDoesNotTakeTheWriteLockAgain() throws SQLException {
        DatabaseSettings settings = emptyDatabase();
        try (Pools pools = Pools.sqlite(settings);
                Connection ours = pools.writers().getConnection();
                Connection other = DriverManager.getConnection(settings.url());
                var statement = other.createStatement()) {
            statement.execute("PRAGMA busy_timeout = 0");
            ours.setAutoCommit(false);
            assertThatThrownBy(() -> statement.execute("BEGIN IMMEDIATE")).hasMessageContaining("locked");
            ours.commit();
            assertThatCode(() -> statement.execute("BEGIN IMMEDIATE")).doesNotThrowAnyException();
        }
    }

    @Test
    void whileAnotherProcessHoldsTheLockWritesAndReadinessFailAndAfterwardsTheyWork() throws SQLException {
        DatabaseSettings settings = emptyDatabase();
        Database.open(settings).close();
        Pools pools = Pools.sqlite(settings);
        try (Database own = new Database(pools, Dialect.SQLITE);
                Connection other = DriverManager.getConnection(settings.url());
                var statement = other.createStatement()) {
            own.belongsTo("secret");
            try (Connection writer = pools.writers().getConnection()) {
                writer.unwrap(SQLiteConnection.class).setBusyTimeout(50);
            }
            statement.execute("BEGIN IMMEDIATE");

            assertThatThrownBy(() -> addMarks(own, 1)).isInstanceOf(Unavailable.class);
            assertThat(own.isReachable()).isFalse();
            statement.execute("ROLLBACK");

            addMarks(own, 2);
            assertThat(own.stores().tallies().live("marks", Samples.LONG_AGO)).hasSize(2);
            await().until(own::isReachable);
        }
    }

    @Test
    void aFullDiskStoresNothingOfATransactionAndReadinessTellsUntilThereIsRoom() throws SQLException {
        DatabaseSettings settings = emptyDatabase();
        Database.open(settings).close();
        HikariConfig small = new HikariConfig();
        Pools usual = Pools.sqlite(settings);
        usual.writers().copyStateTo(small);
        usual.writers().close();
        // SQLite raises the limit to the pages that the file has.
        small.setConnectionInitSql("PRAGMA max_page_count = 1");
        Pools pools = new Pools(new HikariDataSource(small), usual.readers(), new AtomicLong());
        try (Database own = new Database(pools, Dialect.SQLITE)) {
            own.belongsTo("secret");

            assertThatThrownBy(() -> addMarks(own, 5000))
                    .isInstanceOf(Unavailable.class)
                    .hasMessageContaining("full");
            assertThat(own.stores().tallies().live("marks", Samples.LONG_AGO)).isEmpty();
            assertThat(own.isReachable()).isFalse();

            try (Connection writer = pools.writers().getConnection();
                    var statement = writer.createStatement()) {
                statement.execute("PRAGMA max_page_count = 100000");
            }
            assertThat(own.isReachable()).isTrue();
            addMarks(own, 5000);
            assertThat(own.stores().tallies().live("marks", Samples.LONG_AGO)).hasSize(5000);
        }
    }

    private static void addMarks(Database database, int count) {
        Stores stores = database.stores();
        stores.transactions()
                .run(() ->
                        IntStream.range(0, count).forEach(n -> stores.tallies().add("marks", Samples.NOW)));
    }

    @Test
    void theLatestVersionIsTheLastMigration() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources", Migrations.LOCATION))) {
            // Version 4 is a class.
            assertThat(files.count() + 1).isEqualTo(Migrations.LATEST);
        }
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "not a database ".repeat(100));
        assertThatThrownBy(() -> Database.open(DatabaseSettings.sqlite(file)))
                .isInstanceOf(UnusableDatabase.class)
                .hasMessageContaining("not a database");
        assertThat(file).hasContent("not a database ".repeat(100));
    }

    @Nested
    class OfRotations extends OfItsRotations {}
}
