package dev.portero.adapters.jdbc;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.portero.adapters.jdbc.account.JdbcAccounts;
import dev.portero.adapters.jdbc.audit.JdbcAuditLog;
import dev.portero.adapters.jdbc.code.JdbcGuessBudgets;
import dev.portero.adapters.jdbc.code.JdbcSecretStore;
import dev.portero.adapters.jdbc.code.JdbcTickets;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.adapters.jdbc.connection.Migrations;
import dev.portero.adapters.jdbc.connection.Pools;
import dev.portero.adapters.jdbc.connection.Server;
import dev.portero.adapters.jdbc.connection.SqliteFile;
import dev.portero.adapters.jdbc.keys.JdbcSigningKeys;
import dev.portero.adapters.jdbc.limit.JdbcTallies;
import dev.portero.adapters.jdbc.mail.JdbcCallbackOutbox;
import dev.portero.adapters.jdbc.mail.JdbcOutbox;
import dev.portero.adapters.jdbc.oidc.JdbcClientSessions;
import dev.portero.adapters.jdbc.oidc.JdbcOAuthClients;
import dev.portero.adapters.jdbc.ownership.JdbcFacts;
import dev.portero.adapters.jdbc.ownership.JdbcSignUps;
import dev.portero.adapters.jdbc.ownership.JdbcTombstones;
import dev.portero.adapters.jdbc.password.JdbcLockouts;
import dev.portero.adapters.jdbc.provider.JdbcIdentities;
import dev.portero.adapters.jdbc.session.JdbcBlacklist;
import dev.portero.adapters.jdbc.session.JdbcSessions;
import dev.portero.adapters.jdbc.session.JdbcSuccessions;
import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Connections;
import dev.portero.adapters.jdbc.sql.Dialect;
import dev.portero.adapters.jdbc.sql.JdbcTransactions;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.adapters.jdbc.sql.UnusableDatabase;
import dev.portero.adapters.jdbc.standing.JdbcStandingKeys;
import dev.portero.adapters.jdbc.token.JdbcRefreshRetries;
import dev.portero.adapters.jdbc.token.JdbcRotations;
import dev.portero.application.ports.Storage;
import dev.portero.application.ports.Stores;
import dev.portero.application.store.Unavailable;
import dev.portero.application.token.Rotations;
import io.helidon.dbclient.DbClient;
import io.helidon.dbclient.DbClientException;
import io.helidon.dbclient.jdbc.JdbcClientBuilder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;

/** An open, migrated database. */
public final class Database implements Storage {
    static final String FINGERPRINT = "secret fingerprint";
    static final String WRITE_NOTHING = "UPDATE installation SET content = content WHERE name = ''";

    private final Pools pools;
    private final JdbcTransactions transactions;
    private final Sql sql;

    private final SqliteWriteCheck sqliteWrites;

    Database(Pools pools, Dialect dialect) {
        this.pools = pools;
        this.transactions = new JdbcTransactions(pools.writers(), JdbcClientBuilder.create(), pools::renew);
        DbClient readers = JdbcClientBuilder.create()
                .connectionPool(() -> Connections.take(pools.readers()))
                .build();
        this.sql = new Sql(transactions, readers, dialect);
        this.sqliteWrites = new SqliteWriteCheck(transactions, sql);
    }

    /** Throws {@link UnusableDatabase} with the reason if it cannot. */
    public static Database open(DatabaseSettings settings) {
        Dialect dialect = Dialect.of(settings.url());
        try {
            if (dialect == Dialect.SQLITE) {
                return SqliteFile.of(settings.url()).whileAlone(() -> migrated(Pools.sqlite(settings), dialect));
            }
            // On connections of its own, since a migration may take longer than any request is allowed to.
            Server server;
            try (HikariDataSource patient = Pools.forMigrating(settings)) {
                try (Connection connection = patient.getConnection()) {
                    server = Server.behind(connection, dialect);
                }
                Migrations.apply(patient, server.dialect());
            }
            return new Database(Pools.server(settings, server), server.dialect());
        } catch (HikariPool.PoolInitializationException | FlywayException | SQLException e) {
            throw new UnusableDatabase(
                    "cannot open the database (database.url): " + settings.withoutUrl(String.valueOf(e.getMessage())),
                    e);
        }
    }

    /** Copies a SQLite database, live or not, into a new file. */
    public static void backUp(DatabaseSettings settings, Path copy) {
        if (Dialect.of(settings.url()) != Dialect.SQLITE) {
            throw new UnusableDatabase("only SQLite is backed up this way; use the database server's own tools", null);
        }
        SqliteFile.of(settings.url()).copyTo(copy);
    }

    private static Database migrated(Pools pools, Dialect dialect) {
        try {
            Migrations.apply(pools.writers(), dialect);
            return new Database(pools, dialect);
        } catch (RuntimeException e) {
            pools.close();
            throw e;
        }
    }

    @Override
    public Stores stores() {
        return new Stores(
                transactions,
                new JdbcAccounts(sql),
                new JdbcLockouts(sql),
                new JdbcSecretStore(sql),
                new JdbcTallies(sql),
                new JdbcSessions(sql),
                new JdbcSuccessions(sql),
                new JdbcBlacklist(sql),
                new JdbcOutbox(sql),
                new JdbcAuditLog(sql),
                new JdbcBlacklist(sql),
                new JdbcSigningKeys(sql));
    }

    @Override
    public <P> Optional<P> store(Class<P> port) {
        // Rotations skip locked rows, which not every MariaDB in use can do.
        return Stream.of(
                        new JdbcSignUps(sql),
                        new JdbcTombstones(sql),
                        new JdbcRefreshRetries(sql),
                        new JdbcIdentities(sql),
                        new JdbcTickets(sql),
                        new JdbcGuessBudgets(sql),
                        new JdbcFacts(sql),
                        new JdbcStandingKeys(sql),
                        new JdbcOAuthClients(sql),
                        new JdbcClientSessions(sql),
                        new JdbcCallbackOutbox(sql),
                        new JdbcRotations(sql, transactions))
                .filter(store -> !(store instanceof Rotations && sql.dialect().isMySqlFamily()))
                .filter(port::isInstance)
                .map(port::cast)
                .findFirst();
    }

    @Override
    public boolean belongsTo(String fingerprint) {
        return firstSet(FINGERPRINT, fingerprint).equals(fingerprint);
    }

    @Override
    public String identity() {
        return firstSet("identity", UUID.randomUUID().toString());
    }

    @Override
    public boolean isReachable() {
        try {
            requireWritable();
            return (sql.dialect() != Dialect.SQLITE || sqliteWrites.passes())
                    && stored(FINGERPRINT).isPresent();
        } catch (Unavailable | DbClientException e) {
            return false;
        }
    }

    /** Throws {@link Unavailable} on a read-only server, and has the pool look for the primary. It changes no row. */
    void requireWritable() {
        if (sql.dialect() != Dialect.SQLITE) {
            transactions.run(() -> sql.change(WRITE_NOTHING));
        }
    }

    private String firstSet(String name, String candidate) {
        return stored(name).orElseGet(() -> {
            transactions.run(() -> sql.upsert(
                    "installation",
                    new Columns().set("name", name).set("content", candidate),
                    "name",
                    "content = installation.content"));
            return stored(name).orElseThrow();
        });
    }

    private Optional<String> stored(String name) {
        return sql.one("SELECT content FROM installation WHERE name = ?", row -> row.text("content"), name);
    }

    @Override
    public void close() {
        pools.close();
    }
}
