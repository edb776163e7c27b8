package dev.portero.application.audit;

import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.AccountId;
import java.util.List;

/** Stores audit events. They are swept by the time at which they happened. */
public interface AuditLog extends Sweepable {
    record Entry(long position, AuditEvent event) {}

    void append(AuditEvent event);

    /** Newest first. */
    List<Entry> page(AuditQuery query);

    /** Blanks the client address and user agent in the events about an account, except an administrator's. */
    void forgetClients(AccountId account);
}
