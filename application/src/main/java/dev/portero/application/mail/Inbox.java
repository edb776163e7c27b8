package dev.portero.application.mail;

import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.value.Secret;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mail that was kept for a developer to read, in place of being sent. */
public interface Inbox {
    record Received(
            int number,
            Instant at,
            EmailAddress to,
            String subject,
            String text,
            @Nullable String code,
            @Nullable String link,
            @Nullable Secret keyFile) {
        @Override
        public String toString() {
            return "Received[" + subject + "]";
        }
    }

    /** Newest first. */
    List<Received> recent();
}
