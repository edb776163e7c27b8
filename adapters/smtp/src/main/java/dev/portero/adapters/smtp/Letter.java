package dev.portero.adapters.smtp;

import dev.portero.domain.value.Secret;
import org.jspecify.annotations.Nullable;

/** A mail in words. */
record Letter(
        String subject,
        String text,
        String html,
        @Nullable String code,
        @Nullable String link,
        @Nullable Secret keyFile) {
    @Override
    public String toString() {
        return "Letter[" + subject + "]";
    }
}
