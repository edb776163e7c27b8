package dev.portero.application.mail;

import dev.portero.domain.delivery.FairShare;
import dev.portero.domain.value.Digest;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;

/** Mail, for a {@link Dispatcher}. Each recipient gets one at a time, so that the last code to arrive is the live one. */
public record MailCargo(MailSeal seal, Predicate<Digest> isStored, MailTransport transport)
        implements Dispatcher.Cargo {
    @Override
    public String name() {
        return "Mail";
    }

    @Override
    public Optional<Dispatcher.Parcel> open(QueuedMail queued) {
        return seal.open(queued.sealed()).map(opened -> {
            Digest secret = opened.secret();
            // A first attempt keeps its place in the line. A later one would arrive after the mail that replaced it.
            return new Dispatcher.Parcel(
                    opened.mail().to(),
                    () -> queued.attempts() == 0 || secret == null || isStored.test(secret),
                    () -> send(opened));
        });
    }

    @Override
    public Optional<Instant> retryAt(QueuedMail queued, Instant failedAt) {
        return Optional.of(failedAt.plus(Backoff.after(queued)));
    }

    @Override
    public FairShare share() {
        return new FairShare(1, 16);
    }

    @Override
    public int batch() {
        return 200;
    }

    private Delivery send(Outgoing outgoing) {
        Mail mail = inKnownWords(outgoing.mail());
        MailTransport.Addendum addendum = outgoing.addendum();
        if (mail.topic().compareTo(Topic.TEST) > 0 && !transport.knows(mail.topic())) {
            return new Delivery.Refused("the mail adapter does not know the topic " + mail.topic());
        }
        return addendum == null ? transport.send(mail) : transport.send(mail, addendum);
    }

    private Mail inKnownWords(Mail mail) {
        if (transport.knows(mail.topic())) {
            return mail;
        }
        Topic nearest = switch (mail.topic()) {
            case SIGN_UP_CONTESTED -> mail.enclosure() == null ? Topic.ALREADY_REGISTERED : Topic.VERIFY_ADDRESS;
            case IDENTITY_LINKED, IDENTITY_UNLINKED -> Topic.FACTOR_CHANGED;
            case KEY_FILE_TO_OWN_ADDRESS -> mail.enclosure() == null ? mail.topic() : Topic.KEY_FILE;
            case API_KEY_CREATED -> Topic.KEY_FILE_CHANGED;
            case NEW_PASSWORD_REQUIRED, RESET_PASSWORD_BY_LINK -> Topic.RESET_PASSWORD;
            default -> mail.topic();
        };
        return new Mail(nearest, mail.to(), mail.language(), mail.enclosure());
    }
}
