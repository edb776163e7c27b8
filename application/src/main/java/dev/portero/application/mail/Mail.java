package dev.portero.application.mail;

import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A mail before it is worded. It carries no text that a user chose, so that nobody can send their own through it. */
public record Mail(
        Topic topic,
        EmailAddress to,
        Language language,
        @Nullable Enclosure enclosure) {
    /** The code, link token or key that the mail delivers. */
    public record Enclosure(Secret secret, Shape shape, Duration lifetime) {}
}
