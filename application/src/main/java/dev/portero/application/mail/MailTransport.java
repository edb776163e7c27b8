package dev.portero.application.mail;

import dev.portero.domain.account.EmailAddress;
import org.jspecify.annotations.Nullable;

/** Words a mail and hands it over. Called from several threads at once. */
public interface MailTransport {
    /**
     * A link that goes with a mail: beside a reset code, one that works when a stranger has used up the code's tries; or one
     * that confirms a recovery address.
     *
     * @param about the address that the link confirms, which the mail must name
     */
    record Addendum(
            Topic topic, Mail.Enclosure link, @Nullable EmailAddress about) {}

    Delivery send(Mail mail);

    /** By default a reset link follows in a mail of its own, and a link that needs an address named is left out. */
    default Delivery send(Mail mail, Addendum addendum) {
        Delivery first = send(mail);
        return first instanceof Delivery.Sent && addendum.about() == null
                ? send(new Mail(mail.topic(), mail.to(), mail.language(), addendum.link()))
                : first;
    }

    /**
     * Whether it can word this topic. By default it knows those up to {@link Topic#TEST}, and gets a mail on a later
     * topic under the nearest of them.
     */
    default boolean knows(Topic topic) {
        return topic.compareTo(Topic.TEST) <= 0;
    }
}
