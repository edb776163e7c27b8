package dev.portero.adapters.jdbc.session;

import dev.portero.adapters.jdbc.account.AccountRows;
import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Lookup;
import dev.portero.adapters.jdbc.sql.Row;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenForm;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class JdbcSessions implements Sessions {

    private final Sql sql;
    private final String joined;
    private final Lookup byId;
    private final Lookup withAccount;

    public JdbcSessions(Sql sql) {
        this.sql = sql;
        this.joined = "SELECT * FROM sessions JOIN accounts ON " + sql.dialect().keyIs("accounts.id", "account_id");
        this.byId = new Lookup(sql, "SELECT * FROM sessions", "session_id");
        this.withAccount = new Lookup(sql, joined, "session_id");
    }

    @Override
    public void add(Session session) {
        sql.insert(
                "sessions",
                changing(session)
                        .set("session_id", session.id())
                        .set("account_id", session.account())
                        .set("form", session.form())
                        .set("token_digest", session.digest())
                        .set(
                                "proofs",
                                session.proofs().stream().map(Proof::name).collect(Collectors.joining(" ")))
                        .set("opened_at", session.lifespan().openedAt())
                        .set("renewable_until", session.lifespan().renewableUntil()));
    }

    @Override
    public Optional<Session> find(SessionId id) {
        return byId.one(id.value()).map(JdbcSessions::read);
    }

    @Override
    public Optional<Held> findWithAccount(SessionId id) {
        return withAccount.one(id.value()).map(row -> new Held(read(row), AccountRows.read(row)));
    }

    @Override
    public List<Session> of(AccountId account) {
        return sql.list(
                "SELECT * FROM sessions WHERE account_id = ? ORDER BY opened_at DESC", JdbcSessions::read, account);
    }

    @Override
    public List<Session> page(AccountId account, @Nullable Position after, int limit) {
        String order = " ORDER BY opened_at DESC, session_id DESC LIMIT ?";
        return after == null
                ? sql.list("SELECT * FROM sessions WHERE account_id = ?" + order, JdbcSessions::read, account, limit)
                : sql.list(
                        "SELECT * FROM sessions WHERE account_id = ? AND opened_at <= ? AND (opened_at < ? OR session_id < ?)"
                                + order,
                        JdbcSessions::read,
                        account,
                        after.openedAt(),
                        after.openedAt(),
                        after.id(),
                        limit);
    }

    @Override
    public void save(Session session) {
        sql.update("sessions", changing(session), "session_id", session.id());
    }

    /** Locks these sessions and their accounts, but for those that someone else has locked. Each row holds the account. */
    public Map<Session, Row> lockThoseFree(List<SessionId> ids) {
        Map<Session, Row> locked = new HashMap<>();
        sql.lockThoseFree(joined, "session_id", ids).forEach(row -> locked.put(read(row), row));
        return locked;
    }

    public void saveAll(List<Session> sessions) {
        sql.updateAll(
                "sessions",
                "session_id",
                sessions.stream().collect(Collectors.toMap(Session::id, JdbcSessions::changing)));
    }

    @Override
    public void remove(SessionId id) {
        sql.change("DELETE FROM sessions WHERE session_id = ?", id);
    }

    @Override
    public int sweep(Instant cutoff) {
        return sql.sweep("sessions", "expires_at", cutoff);
    }

    private static Columns changing(Session session) {
        Lifespan lifespan = session.lifespan();
        return new Columns()
                .set("generation", session.generation())
                .client(session.client())
                .set("seen_at", lifespan.seenAt())
                .set("expires_at", lifespan.expiresAt())
                .set("closes_at", lifespan.closesAt());
    }

    private static Session read(Row row) {
        Lifespan lifespan = new Lifespan(
                row.instant("opened_at"),
                row.instant("seen_at"),
                row.instant("renewable_until"),
                row.instant("expires_at"),
                row.instantOrNull("closes_at"));
        return new Session(
                new SessionId(row.number("session_id")),
                row.account("account_id"),
                TokenForm.valueOf(row.text("form")),
                row.digestOrNull("token_digest"),
                row.integer("generation"),
                Stream.of(row.text("proofs").split(" ", -1)).map(Proof::valueOf).toList(),
                row.client(),
                lifespan);
    }
}
