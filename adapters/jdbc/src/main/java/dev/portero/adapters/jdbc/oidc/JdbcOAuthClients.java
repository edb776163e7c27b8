package dev.portero.adapters.jdbc.oidc;

import dev.portero.adapters.jdbc.sql.Columns;
import dev.portero.adapters.jdbc.sql.Lookup;
import dev.portero.adapters.jdbc.sql.Row;
import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSecrets;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.RedirectUri;
import dev.portero.domain.value.Digest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public final class JdbcOAuthClients implements OAuthClients {
    private static final String BY_ID = "SELECT * FROM oauth_clients WHERE client_id = ?";

    private final Sql sql;
    private final Lookup byId;

    public JdbcOAuthClients(Sql sql) {
        this.sql = sql;
        this.byId = new Lookup(sql, "SELECT * FROM oauth_clients", "client_id");
    }

    @Override
    public void add(OAuthClient client) {
        sql.insert("oauth_clients", write(client).set("client_id", client.id()).set("created_at", client.createdAt()));
    }

    @Override
    public Optional<OAuthClient> find(String id) {
        return isStorable(id) ? byId.one(id).map(JdbcOAuthClients::read) : Optional.empty();
    }

    @Override
    public Optional<OAuthClient> lock(String id) {
        return isStorable(id) ? sql.lockOne(BY_ID, JdbcOAuthClients::read, id) : Optional.empty();
    }

    @Override
    public List<OAuthClient> all() {
        return sql.list("SELECT * FROM oauth_clients ORDER BY created_at, client_id", JdbcOAuthClients::read);
    }

    @Override
    public List<OAuthClient> page(@Nullable Position after, int limit) {
        String order = " ORDER BY created_at, client_id LIMIT ?";
        return after == null
                ? sql.list("SELECT * FROM oauth_clients" + order, JdbcOAuthClients::read, limit)
                : sql.list(
                        "SELECT * FROM oauth_clients WHERE created_at >= ? AND (created_at > ? OR client_id > ?)"
                                + order,
                        JdbcOAuthClients::read,
                        after.createdAt(),
                        after.createdAt(),
                        after.id(),
                        limit);
    }

    @Override
    public void save(OAuthClient client) {
        sql.update("oauth_clients", write(client), "client_id", client.id());
    }

    @Override
    public void remove(String id) {
        sql.change("DELETE FROM oauth_clients WHERE client_id = ?", id);
    }

    /** Anyone can send any id, and PostgreSQL fails on a zero byte. */
    private static boolean isStorable(String id) {
        return id.indexOf('\0') < 0;
    }

    private static Columns write(OAuthClient client) {
        ClientTerms terms = client.terms();
        Optional<ClientSecrets> secrets = Optional.ofNullable(client.secrets());
        Role role = terms.serviceRole();
        return new Columns()
                .set("name", terms.name())
                .set("redirect_uris", spaced(terms.redirectUris()))
                .set("post_logout_uris", spaced(terms.postLogoutUris()))
                .set("logout_uri", terms.logoutUri())
                .set("asks_consent", terms.asksConsent())
                .set("service_role", role == null ? null : role.name())
                .set("secret_version", secrets.map(ClientSecrets::version).orElse(0))
                .set("secret_digest", secrets.map(ClientSecrets::current).orElse(null))
                .set("previous_digest", secrets.map(ClientSecrets::previous).orElse(null))
                .set("previous_until", secrets.map(ClientSecrets::previousUntil).orElse(null));
    }

    private static OAuthClient read(Row row) {
        String role = row.textOrNull("service_role");
        Digest secret = row.digestOrNull("secret_digest");
        return new OAuthClient(
                row.text("client_id"),
                new ClientTerms(
                        row.text("name"),
                        uris(row.text("redirect_uris")),
                        uris(row.text("post_logout_uris")),
                        row.textOrNull("logout_uri"),
                        row.number("asks_consent") != 0,
                        role == null ? null : new Role(role)),
                secret == null
                        ? null
                        : new ClientSecrets(
                                row.integer("secret_version"),
                                secret,
                                row.digestOrNull("previous_digest"),
                                row.instantOrNull("previous_until")),
                row.instant("created_at"));
    }

    private static String spaced(List<RedirectUri> uris) {
        return uris.stream().map(RedirectUri::text).collect(Collectors.joining(" "));
    }

    private static List<RedirectUri> uris(String spaced) {
        return spaced.isEmpty()
                ? List.of()
                : Stream.of(spaced.split(" ", -1)).map(RedirectUri::new).toList();
    }
}
