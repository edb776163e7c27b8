package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.account.Headcount;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.AuditLog;
import dev.portero.application.audit.AuditQuery;
import dev.portero.domain.account.Account;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Figures on accounts and sign-ins, for a dashboard. */
public final class Statistics {
    public record SignIn(Account account, Instant at) {}

    private final Accounts accounts;
    private final AuditLog log;
    private final Clock clock;

    Statistics(Accounts accounts, AuditLog log, Clock clock) {
        this.accounts = accounts;
        this.log = log;
        this.clock = clock;
    }

    /** By role, then approval. */
    public List<Headcount> headcounts() {
        return accounts.headcounts().stream()
                .sorted(Comparator.<Headcount, String>comparing(
                                count -> count.role().name())
                        .thenComparing(Headcount::approval))
                .toList();
    }

    /** Newest first, without those of accounts that have been deleted. */
    public List<SignIn> latestSignIns(Duration span, int limit) {
        Instant from = clock.instant().minus(span);
        List<SignIn> found = new ArrayList<>();
        List<AuditLog.Entry> page;
        Long before = null;
        do {
            page = log.page(new AuditQuery(null, null, Action.SIGNED_IN, from, null, before, limit));
            for (AuditLog.Entry entry : page) {
                Optional.ofNullable(entry.event().account())
                        .flatMap(accounts::find)
                        .ifPresent(account ->
                                found.add(new SignIn(account, entry.event().at())));
                before = entry.position();
            }
        } while (page.size() == limit && found.size() < limit);
        return found.stream().limit(limit).toList();
    }
}
