package dev.portero.application.audit;

import dev.portero.domain.account.AccountId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One line of the audit log. It holds no address or name, so that it can outlive the account. */
public record AuditEvent(
        Instant at, Action action, @Nullable AccountId account, Actor actor, String detail) {}
