package dev.portero.application.audit;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.AccountId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Stores audit events. They are swept by the time at which they happened. */
public interface AuditLog extends Sweepable {
    record Entry(long position, AuditEvent event) {}

    void append(AuditEvent event);

    /** Newest first. */
    List<Entry> page(AuditQuery query);

    /** Blanks the client address and user agent in the events about an account, except an administrator's. */
    void forgetClients(AccountId account);

    /** How often the action happened on each UTC day since {@code from}, leaving out days without it. */
    Map<LocalDate, Long> countPerDay(Action action, Instant from);
}
