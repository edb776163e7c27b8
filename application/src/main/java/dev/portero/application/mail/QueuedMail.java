package dev.portero.application.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A mail in the outbox.
 *
 * @param dueAt the next try; null once the mail server has refused it for good
 */
public record QueuedMail(
        long id,
        String sealed,
        int attempts,
        @Nullable Instant dueAt,
        @Nullable String lastError,
        Instant queuedAt,
        Instant expiresAt) {}
