package dev.portero.application.mail;

/** Words a mail and hands it over. Called from several threads at once. */
public interface MailTransport {
    Delivery send(Mail mail);

    /**
     * Sends a reset code with the token of a link that resets the password too, for when a stranger has used up the code's
     * tries. By default the link follows in a mail of its own.
     */
    default Delivery send(Mail mail, Mail.Enclosure link) {
        Delivery code = send(mail);
        return code instanceof Delivery.Sent ? send(new Mail(mail.topic(), mail.to(), mail.language(), link)) : code;
    }

    /**
     * Whether it can word this topic. By default it knows those up to {@link Topic#TEST}, and gets a mail on a later
     * topic under the nearest of them.
     */
    default boolean knows(Topic topic) {
        return topic.compareTo(Topic.TEST) <= 0;
    }
}
