package dev.portero.application.mail;

import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.value.Digest;
import org.jspecify.annotations.Nullable;

/**
 * A mail as it is queued.
 *
 * @param secret the mail is worth sending only while the secret with this digest is stored; schema version 1 queued none
 *
 */
public record Outgoing(Mail mail, @Nullable Digest secret, MailTransport.@Nullable Addendum addendum) {
    public static Outgoing notice(Topic topic, EmailAddress to, Language language) {
        return new Outgoing(new Mail(topic, to, language, null), null, null);
    }
}
