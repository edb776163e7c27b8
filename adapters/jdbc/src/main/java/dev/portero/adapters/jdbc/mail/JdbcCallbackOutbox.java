package dev.portero.adapters.jdbc.mail;

import dev.portero.adapters.jdbc.sql.Sql;
import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.mail.QueuedMail;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages for one account and receiver form a line. Each is marked as {@code behind} until the one before it is
 * sent or given up, so finding what is due never reads the rest of a line.
 */
public final class JdbcCallbackOutbox extends JdbcSpool implements CallbackOutbox {
    private static final String IN_LINE =
            "SELECT id, due_at, expires_at FROM callbacks WHERE account_id = ? AND receiver = ?";

    /** First in their line, and still marked: the one before has expired, or a node of an earlier release sent it. */
    private static final String STRANDED = """
            SELECT MIN(id) AS id FROM callbacks WHERE due_at IS NOT NULL AND expires_at >= ?
            GROUP BY account_id, receiver HAVING MIN(behind) = 1 LIMIT 1000""";

    private record Line(AccountId account, String receiver) {}

    public JdbcCallbackOutbox(Sql sql) {
        super(sql, "callbacks");
    }

    @Override
    public void add(String receiver, AccountId account, String sealed, Instant now, Instant expiresAt) {
        // Under this lock, whoever finishes the last one has either done so or will see the new one.
        boolean behind = sql.lockOne(
                        IN_LINE + " ORDER BY id DESC LIMIT 1",
                        last -> last.instantOrNull("due_at") != null
                                && last.instant("expires_at").isAfter(now),
                        account,
                        receiver)
                .orElse(false);
        sql.insert(
                "callbacks",
                queued(account, sealed, now, expiresAt)
                        .set("receiver", receiver)
                        .set("behind", behind));
    }

    @Override
    public List<QueuedMail> due(Instant now, int limit) {
        List<QueuedMail> due = new ArrayList<>();
        for (String receiver = after(""); receiver != null; receiver = after(receiver)) {
            due.addAll(sql.list(
                    "SELECT * FROM callbacks WHERE behind = 0 AND receiver = ? AND due_at <= ? AND expires_at > ? ORDER BY due_at, id LIMIT ?",
                    JdbcSpool::read,
                    receiver,
                    now,
                    now,
                    limit));
        }
        return due;
    }

    @Override
    public void fail(long id, String error, @Nullable Instant retryAt) {
        if (retryAt == null) {
            letNextGo(id);
        }
        super.fail(id, error, retryAt);
    }

    @Override
    public void remove(long id) {
        letNextGo(id);
        super.remove(id);
    }

    @Override
    public int sweep(Instant cutoff) {
        int removed = super.sweep(cutoff);
        if (removed == 0) {
            sql.list(STRANDED, row -> row.number("id"), cutoff).forEach(this::letGo);
        }
        return removed;
    }

    private void letNextGo(long id) {
        sql.lockOne(
                        "SELECT account_id, receiver FROM callbacks WHERE id = ?",
                        row -> new Line(row.account("account_id"), row.text("receiver")),
                        id)
                .flatMap(line -> sql.one(
                        IN_LINE + " AND id > ? ORDER BY id LIMIT 1",
                        row -> row.number("id"),
                        line.account(),
                        line.receiver(),
                        id))
                .ifPresent(this::letGo);
    }

    private void letGo(long id) {
        sql.change("UPDATE callbacks SET behind = 0 WHERE id = ?", id);
    }

    /** One step in the index for each receiver, where DISTINCT would read every row. */
    private @Nullable String after(String receiver) {
        return sql.one(
                        "SELECT receiver FROM callbacks WHERE behind = 0 AND receiver > ? ORDER BY receiver LIMIT 1",
                        row -> row.text("receiver"),
                        receiver)
                .orElse(null);
    }
}
