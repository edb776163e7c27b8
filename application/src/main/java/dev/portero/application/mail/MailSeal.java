package dev.portero.application.mail;

import dev.portero.application.secret.Sealer;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns a mail into the sealed text that the outbox stores, and back. */
public final class MailSeal {
    private static final String CONTEXT = "mail";

    private final Sealer sealer;

    public MailSeal(Sealer sealer) {
        this.sealer = sealer;
    }

    String seal(Outgoing outgoing) {
        Mail mail = outgoing.mail();
        Digest secret = outgoing.secret();
        List<String> lines = new ArrayList<>(List.of(
                mail.topic().name(),
                mail.to().toString(),
                mail.to().canonical(),
                mail.language().tag()));
        Mail.Enclosure enclosure = mail.enclosure();
        if (enclosure != null) {
            lines.addAll(List.of(
                    enclosure.secret().reveal(),
                    enclosure.shape().name(),
                    enclosure.lifetime().toString()));
            if (secret != null) {
                lines.add(secret.value());
            }
        }
        MailTransport.Addendum addendum = outgoing.addendum();
        if (addendum != null) {
            lines.addAll(List.of(
                    "",
                    addendum.topic().name(),
                    addendum.link().secret().reveal(),
                    addendum.link().lifetime().toString()));
            Optional.ofNullable(addendum.about())
                    .ifPresent(about -> lines.addAll(List.of(about.toString(), about.canonical())));
        }
        return sealer.seal(CONTEXT, String.join("\n", lines));
    }

    public Optional<FailedMessages.Label> label(QueuedMail queued) {
        return open(queued.sealed())
                .map(Outgoing::mail)
                .map(mail -> new FailedMessages.Label(
                        mail.topic().name().toLowerCase(Locale.ROOT), mail.to().toString()));
    }

    Optional<Outgoing> open(String sealed) {
        return sealer.open(CONTEXT, sealed).map(MailSeal::read);
    }

    /** An empty line parts the mail from its addendum. */
    private static Outgoing read(String text) {
        String[] parts = text.split("\n\n", 2);
        Iterator<String> lines = parts[0].lines().iterator();
        Mail mail = new Mail(
                Topic.valueOf(lines.next()),
                EmailAddress.stored(lines.next(), lines.next()),
                Language.parse(lines.next()),
                lines.hasNext()
                        ? new Mail.Enclosure(
                                new Secret(lines.next()), Shape.valueOf(lines.next()), Duration.parse(lines.next()))
                        : null);
        return new Outgoing(
                mail,
                lines.hasNext() ? new Digest(lines.next()) : null,
                parts.length == 1 ? null : readAddendum(parts[1].lines().iterator()));
    }

    private static MailTransport.Addendum readAddendum(Iterator<String> lines) {
        return new MailTransport.Addendum(
                Topic.valueOf(lines.next()),
                new Mail.Enclosure(new Secret(lines.next()), Shape.TOKEN, Duration.parse(lines.next())),
                lines.hasNext() ? EmailAddress.stored(lines.next(), lines.next()) : null);
    }
}
