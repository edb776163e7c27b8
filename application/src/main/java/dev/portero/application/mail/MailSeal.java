package dev.portero.application.mail;

import dev.portero.application.secret.NamedValues;
import dev.portero.application.secret.Sealer;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns a mail into the sealed text that the outbox stores, and back. */
public final class MailSeal {
    private static final String CONTEXT = "mail";

    /** The lines of a mail that schema 8 or earlier queued. */
    private static final List<String> UNVERSIONED =
            List.of("topic", "to", "to_canonical", "language", "secret", "shape", "lifetime", "digest");

    private final Sealer sealer;

    public MailSeal(Sealer sealer) {
        this.sealer = sealer;
    }

    String seal(Outgoing outgoing) {
        Mail mail = outgoing.mail();
        NamedValues values = new NamedValues()
                .with("topic", mail.topic().name())
                .with("language", mail.language().tag());
        write(values, "to", mail.to());
        Optional.ofNullable(mail.enclosure()).ifPresent(enclosure -> write(values, "", enclosure));
        Optional.ofNullable(outgoing.secret()).ifPresent(digest -> values.with("digest", digest.value()));
        Optional.ofNullable(outgoing.addendum()).ifPresent(addendum -> {
            write(values.with("link_topic", addendum.topic().name()), "link_", addendum.link());
            Optional.ofNullable(addendum.about()).ifPresent(about -> write(values, "about", about));
        });
        return sealer.seal(CONTEXT, values.write());
    }

    public Optional<FailedMessages.Label> label(QueuedMail queued) {
        return open(queued.sealed())
                .map(Outgoing::mail)
                .map(mail -> new FailedMessages.Label(
                        mail.topic().name().toLowerCase(Locale.ROOT), mail.to().toString()));
    }

    Optional<Outgoing> open(String sealed) {
        return sealer.open(CONTEXT, sealed)
                .map(text -> NamedValues.read(text)
                        .orElseGet(() -> NamedValues.of(text.lines().toList(), UNVERSIONED::get)))
                .map(MailSeal::read);
    }

    private static Outgoing read(NamedValues values) {
        return new Outgoing(
                new Mail(
                        Topic.valueOf(values.get("topic")),
                        address(values, "to").orElseThrow(),
                        Language.parse(values.get("language")),
                        enclosure(values, "").orElse(null)),
                values.find("digest").map(Digest::new).orElse(null),
                enclosure(values, "link_")
                        .map(link -> new MailTransport.Addendum(
                                Topic.valueOf(values.get("link_topic")),
                                link,
                                address(values, "about").orElse(null)))
                        .orElse(null));
    }

    private static void write(NamedValues values, String name, EmailAddress address) {
        values.with(name, address).with(name + "_canonical", address.canonical());
    }

    private static Optional<EmailAddress> address(NamedValues values, String name) {
        return values.find(name).map(typed -> EmailAddress.stored(typed, values.get(name + "_canonical")));
    }

    private static void write(NamedValues values, String prefix, Mail.Enclosure enclosure) {
        values.with(prefix + "secret", enclosure.secret().reveal())
                .with(prefix + "shape", enclosure.shape().name())
                .with(prefix + "lifetime", enclosure.lifetime());
    }

    private static Optional<Mail.Enclosure> enclosure(NamedValues values, String prefix) {
        return values.find(prefix + "secret")
                .map(secret -> new Mail.Enclosure(
                        new Secret(secret),
                        Shape.valueOf(values.get(prefix + "shape")),
                        Duration.parse(values.get(prefix + "lifetime"))));
    }
}
