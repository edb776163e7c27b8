package dev.portero.application.mail;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** When a failed mail is tried again. */
final class Backoff {
    private static final Duration SHORT_LIVED = Duration.ofHours(1);
    /** Someone is waiting for a short-lived code, so it is tried at least every 30 s. */
    private static final Duration URGENT_CEILING = Duration.ofSeconds(20);

    private static final Duration CEILING = Duration.ofMinutes(5);

    private Backoff() {}

    static Duration after(QueuedMail mail) {
        boolean urgent = Duration.between(mail.queuedAt(), mail.expiresAt()).compareTo(SHORT_LIVED) <= 0;
        Duration doubled = Duration.ofSeconds(1L << Math.min(mail.attempts(), 10));
        return Collections.min(List.of(doubled, urgent ? URGENT_CEILING : CEILING));
    }
}
