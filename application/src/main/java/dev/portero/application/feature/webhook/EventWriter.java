package dev.portero.application.feature.webhook;

import dev.portero.domain.account.Account;
import dev.portero.domain.session.Session;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Words an event as the JSON that its receivers get. */
public interface EventWriter {
    String write(EventType type, Instant at, Account account, @Nullable Session session);
}
