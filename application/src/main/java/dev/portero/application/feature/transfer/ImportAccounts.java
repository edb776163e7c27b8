package dev.portero.application.feature.transfer;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.store.Transactions;
import dev.portero.application.transfer.AccountSource;
import dev.portero.application.transfer.Newcomer;
import dev.portero.application.transfer.SourceRow;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.LinkedIdentity;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Adds the accounts of a source, and never changes one that exists. Only an unverified sign-up gives way to a row.
 *
 * <p>The source is read twice. The first reading writes nothing: it fails on a broken source and finds the highest id,
 * which is then reserved, so that neither a row without an id nor someone who registers meanwhile takes one that a
 * later row claims. The second stores the rows in short transactions, between which a running server can write.
 */
public final class ImportAccounts {
    public enum Mode {
        WRITE,
        DRY_RUN
    }

    /** What becomes of a row whose account was here once. */
    public enum Deleted {
        LEAVE,
        RESTORE
    }

    private static final int BATCH = 500;
    /** A commit rewrites every page of an index that it touched, so many batches share one. */
    private static final int MAX_WAITING = 40 * BATCH;
    /** Of a running server's writes, which wait while a transaction of the import is open. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    /** Attributes have no size of their own, so this many characters of them count as a row. */
    private static final int CHARACTERS_PER_ROW = 100;

    /** New ids follow the highest one, so half of their range stays free. */
    private static final long MAX_ID = 1L << 52;

    private final Transactions transactions;
    private final Accounts accounts;
    private final Batches batches;
    private final Secrets secrets;
    private final Audit audit;
    private final Clock clock;

    ImportAccounts(
            Transactions transactions, Accounts accounts, Batches batches, Secrets secrets, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.batches = batches;
        this.secrets = secrets;
        this.audit = audit;
        this.clock = clock;
    }

    public ImportTotals importFrom(AccountSource source, Mode mode, Deleted deleted, ImportReport report, Actor actor) {
        Run run = new Run(mode, deleted, report, actor);
        source.forEach(run::survey);
        if (mode == Mode.WRITE && run.highestId > 0) {
            transactions.run(() -> accounts.reserveIdsUpTo(new AccountId(run.highestId)));
        }
        try {
            source.forEach(run::take);
            run.settle();
        } finally {
            // Also when the run is cut short, since what it stored stays.
            ImportTotals totals = run.tally.totals();
            if (mode == Mode.WRITE && totals.imported() > 0) {
                transactions.run(() -> audit.record(
                        Action.CREATED,
                        null,
                        actor,
                        "import: " + totals.imported() + " imported, " + totals.skipped() + " skipped, "
                                + totals.refused() + " refused"));
            }
        }
        return run.tally.totals();
    }

    private Optional<String> objectionTo(Newcomer newcomer) {
        if (!newcomer.identities().isEmpty() && !newcomer.standing().isVerified()) {
            // They would outlive the proof of the address by its real owner.
            return Optional.of("an account whose address is not verified cannot have linked identities");
        }
        if (newcomer.identities().size() > LinkedIdentity.MAX_PER_ACCOUNT) {
            return Optional.of("it has more than " + LinkedIdentity.MAX_PER_ACCOUNT + " linked identities");
        }
        AccountId id = newcomer.id();
        return id != null && id.value() > MAX_ID
                ? Optional.of("the id " + id + " is over " + MAX_ID + " and would leave too few for new accounts")
                : secrets.objectionTo(newcomer);
    }

    /** The state of one import. */
    private final class Run {
        private final Mode mode;
        private final Deleted deleted;
        private final ImportReport report;
        private final Actor actor;
        private final Repeats repeats = new Repeats();
        private final List<SourceRow> waiting = new ArrayList<>();
        private final Tally tally;
        private long rows;
        private long highestId;
        private long weight;
        private long settled;

        Run(Mode mode, Deleted deleted, ImportReport report, Actor actor) {
            this.mode = mode;
            this.deleted = deleted;
            this.report = report;
            this.tally = new Tally(secrets, report);
            this.actor = actor;
        }

        void survey(SourceRow row) {
            rows++;
            AccountId id = row.id();
            if (id != null && id.value() <= MAX_ID) {
                highestId = Math.max(highestId, id.value());
            }
        }

        void take(SourceRow row) {
            waiting.add(
                    row instanceof SourceRow.Parsed(long line, Newcomer newcomer)
                            ? objectionTo(newcomer)
                                    .or(() -> repeats.check(line, newcomer))
                                    .<SourceRow>map(reason -> new SourceRow.Faulty(line, row.id(), reason))
                                    .orElse(row)
                            : row);
            weight += 1
                    + (row instanceof SourceRow.Parsed parsed
                            ? parsed.newcomer()
                                            .profile()
                                            .attributes()
                                            .toString()
                                            .length()
                                    / CHARACTERS_PER_ROW
                            : 0);
            if (weight >= MAX_WAITING) {
                settleSome();
            }
        }

        void settle() {
            while (!waiting.isEmpty()) {
                settleSome();
            }
        }

        private void settleSome() {
            List<Fate> fates = mode == Mode.WRITE ? transactions.call(this::judgeInTime) : judgeInTime();
            weight -= weight * fates.size() / waiting.size();
            waiting.subList(0, fates.size()).clear();
            for (Fate fate : fates) {
                tally.count(fate);
                if (++settled % BATCH == 0) {
                    report.progressed(tally.totals(), rows);
                }
            }
        }

        private List<Fate> judgeInTime() {
            Instant deadline = clock.instant().plus(PATIENCE);
            List<Fate> fates = new ArrayList<>();
            do {
                List<SourceRow> batch = waiting.subList(fates.size(), Math.min(waiting.size(), fates.size() + BATCH));
                fates.addAll(
                        mode == Mode.WRITE ? batches.store(batch, deleted, actor) : batches.foresee(batch, deleted));
            } while (fates.size() < waiting.size() && clock.instant().isBefore(deadline));
            return fates;
        }
    }
}
