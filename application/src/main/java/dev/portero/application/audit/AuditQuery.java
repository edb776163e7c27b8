package dev.portero.application.audit;

import dev.portero.domain.account.AccountId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which events to list. Null filters match everything; {@code before} is the position at which the last page ended. */
public record AuditQuery(
        @Nullable AccountId account,
        @Nullable AccountId actor,
        @Nullable Action action,
        @Nullable Instant from,
        @Nullable Instant until,
        @Nullable Long before,
        int limit) {

    public static AuditQuery of(AccountId account, @Nullable Long before, int limit) {
        return new AuditQuery(account, null, null, null, null, before, limit);
    }
}
