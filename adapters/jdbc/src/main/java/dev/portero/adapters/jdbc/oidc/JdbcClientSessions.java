package dev.portero.adapters.jdbc.oidc;

import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Row;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.SessionId;
import java.util.List;
import java.util.Optional;
import java.util.Set;

public final class JdbcClientSessions implements ClientSessions {
    private final Sql sql;

    public JdbcClientSessions(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(ClientSession session) {
        sql.insert(
                "client_sessions",
                new Columns()
                        .set("session_id", session.id())
                        .set("client_id", session.client())
                        .set("parent_id", session.parent())
                        .set("scopes", Scope.write(session.scopes()))
                        .set("auth_time", session.authTime()));
    }

    @Override
    public Optional<ClientSession> find(SessionId id) {
        return sql.one("SELECT * FROM client_sessions WHERE session_id = ?", JdbcClientSessions::read, id);
    }

    @Override
    public List<ClientSession> of(AccountId account) {
        return sql.list(
                "SELECT client_sessions.* FROM sessions JOIN client_sessions USING (session_id) WHERE account_id = ? ORDER BY opened_at",
                JdbcClientSessions::read,
                account);
    }

    @Override
    public List<ClientSession> among(List<SessionId> ids) {
        return ids.isEmpty()
                ? List.of()
                : sql.list(
                        "SELECT * FROM client_sessions WHERE session_id IN " + Columns.placeholders(ids.size()),
                        JdbcClientSessions::read,
                        ids.toArray());
    }

    @Override
    public List<ClientSession> approvedBy(AccountId account, Set<SessionId> parents) {
        return parents.isEmpty()
                ? List.of()
                : sql.list(
                        "SELECT client_sessions.* FROM client_sessions JOIN sessions USING (session_id) WHERE parent_id IN "
                                + Columns.placeholders(parents.size()) + " ORDER BY opened_at",
                        JdbcClientSessions::read,
                        parents.toArray());
    }

    @Override
    public List<SessionId> ofClient(String client, int limit) {
        return sql.list(
                "SELECT session_id FROM client_sessions WHERE client_id = ? LIMIT ?",
                row -> new SessionId(row.number("session_id")),
                client,
                limit);
    }

    private static ClientSession read(Row row) {
        return new ClientSession(
                new SessionId(row.number("session_id")),
                row.text("client_id"),
                new SessionId(row.number("parent_id")),
                Scope.parse(row.text("scopes")),
                row.instant("auth_time"));
    }
}
