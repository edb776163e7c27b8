package dev.portero.benchmarks;

import dev.portero.adapters.jdbc.Database;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.mail.QueuedMail;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.AccountId;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.IntStream;

/** What the database does to send one webhook, behind a short and a long line of one account's. */
final class Backlogs {
    private static final int SHORT = 1000;
    private static final int LONG = 100_000;
    private static final int TIMED = 500;
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private Backlogs() {}

    static Table run(Path folder) throws IOException {
        Table table = new Table("webhooks", "100,000 queued", "1,000 queued");
        compare(table, "One webhook, on SQLite", DatabaseSettings.sqlite(folder.resolve("webhooks.db")));
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setDataDirectory(folder.resolve("webhooks"))
                .start()) {
            compare(
                    table,
                    "One webhook, on PostgreSQL",
                    new DatabaseSettings(postgres.getJdbcUrl("postgres", "postgres"), null, null));
        }
        return table;
    }

    private static void compare(Table table, String work, DatabaseSettings settings) {
        try (Database database = Database.open(settings)) {
            Transactions transactions = database.stores().transactions();
            CallbackOutbox outbox = database.store(CallbackOutbox.class).orElseThrow();
            // The first round only warms up.
            millisEach(transactions, outbox, SHORT);
            double few = millisEach(transactions, outbox, SHORT);
            double many = millisEach(transactions, outbox, LONG);
            table.line(
                    work,
                    Report.format("%.2f ms", many),
                    Report.format("%.2f ms", few),
                    Report.format("%.2f", many / few),
                    Target.atMost(1.5).verdict(many / few));
        }
    }

    private static double millisEach(Transactions transactions, CallbackOutbox outbox, int queued) {
        while (outbox.waiting(NOW) < queued) {
            transactions.run(() -> IntStream.range(0, TIMED)
                    .forEach(n ->
                            outbox.add("WEBHOOK app", new AccountId(1), "x".repeat(1000), NOW, NOW.plusSeconds(60))));
        }
        long start = System.nanoTime();
        for (int sent = 0; sent < TIMED; sent++) {
            QueuedMail next = outbox.due(NOW, 4).getFirst();
            transactions.run(() -> outbox.claim(next, NOW, NOW.plusSeconds(15)));
            transactions.run(() -> outbox.remove(next.id()));
        }
        return (double) (System.nanoTime() - start) / 1e6 / TIMED;
    }
}
