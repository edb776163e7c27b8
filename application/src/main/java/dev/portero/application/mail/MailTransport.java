package dev.portero.application.mail;

/** Words a mail and hands it over. Called from several threads at once. */
public interface MailTransport {
    Delivery send(Mail mail);
}
