package dev.portero.adapters.smtp;

import dev.portero.domain.value.Secret;
import org.jspecify.annotations.Nullable;

/** The mail server, and how to reach it. */
public record SmtpSettings(
        String host,
        int port,
        Security security,
        @Nullable String username,
        @Nullable Secret password) {
    public enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }

        public int usualPort() {
            return usualPort;
        }
    }
}
