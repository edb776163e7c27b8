package dev.portero.adapters.jdbc;

import dev.portero.application.session.Blacklist;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.session.TokenId;
import java.time.Instant;

final class JdbcBlacklist implements Blacklist {
    private static final String KEEP_THE_WIDER = """
            starts_at = CASE WHEN blacklist.starts_at < ? THEN blacklist.starts_at ELSE ? END,
            expires_at = CASE WHEN blacklist.expires_at > ? THEN blacklist.expires_at ELSE ? END""";

    private final Sql sql;

    JdbcBlacklist(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void add(Revocation revocation) {
        Instant from = revocation.from();
        Instant until = revocation.until();
        sql.upsert(
                "blacklist",
                new Columns()
                        .set("entry", revocation.key())
                        .set("starts_at", from)
                        .set("expires_at", until),
                "entry",
                KEEP_THE_WIDER,
                from,
                from,
                until,
                until);
    }

    @Override
    public boolean refuses(TokenId token, Instant now) {
        return sql.one(
                        "SELECT starts_at FROM blacklist WHERE entry IN (?, ?) AND starts_at <= ?",
                        row -> true,
                        Revocation.keyOf(token),
                        Revocation.keyOf(token.session()),
                        now)
                .isPresent();
    }

    @Override
    public int sweep(Instant cutoff) {
        return sql.sweep("blacklist", "expires_at", cutoff);
    }
}
