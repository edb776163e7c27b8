package dev.portero.application.audit;

import dev.portero.application.store.Paged;
import dev.portero.domain.account.AccountId;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Queries the audit log. */
public final class ReadAuditLog {
    /** Failures include those that locked an account. */
    public record Day(LocalDate date, long signIns, long failures) {}

    private final AuditLog log;
    private final Clock clock;

    public ReadAuditLog(AuditLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    public List<AuditLog.Entry> page(AuditQuery query) {
        return log.page(query);
    }

    /** Every event about the account, newest first, read as the stream goes. */
    public Stream<AuditLog.Entry> allOf(AccountId account) {
        return Paged.of(
                        page(AuditQuery.of(account, null, Paged.SIZE)),
                        last -> page(AuditQuery.of(account, last.position(), Paged.SIZE)))
                .flatMap(List::stream);
    }

    /** Each of the last UTC days, oldest first, ending with today. */
    public List<Day> signInsPerDay(int days) {
        LocalDate first = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).minusDays(days - 1L);
        Instant from = first.atStartOfDay(ZoneOffset.UTC).toInstant();
        Map<LocalDate, Long> signIns = log.countPerDay(Action.SIGNED_IN, from);
        Map<LocalDate, Long> failures = log.countPerDay(Action.SIGN_IN_FAILED, from);
        Map<LocalDate, Long> locks = log.countPerDay(Action.LOCKED_OUT, from);
        return first.datesUntil(first.plusDays(days))
                .map(day -> new Day(
                        day,
                        signIns.getOrDefault(day, 0L),
                        failures.getOrDefault(day, 0L) + locks.getOrDefault(day, 0L)))
                .toList();
    }
}
