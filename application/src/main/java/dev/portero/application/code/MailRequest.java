package dev.portero.application.code;

import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;

/** Where a secret is to be mailed, under which topic, and who asks for that. */
public record MailRequest(Topic topic, EmailAddress to, Requester requester, Client client) {
    /** An administrator's browser does not choose the owner's language. */
    public static MailRequest byAdministrator(Topic topic, Account account) {
        return new MailRequest(topic, account.email(), Requester.ADMINISTRATOR, Client.NONE);
    }
}
