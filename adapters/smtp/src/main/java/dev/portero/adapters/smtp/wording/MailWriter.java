package dev.portero.adapters.smtp.wording;

import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.Letter;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailCourier;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.account.Language;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words mail in the reader's language. */
public final class MailWriter {
    private final TemplateFiles files;
    private final Templates templates;
    private final Map<Language, Phrases> languages = new ConcurrentHashMap<>();
    private final Links links;
    private final String product;

    public MailWriter(Links links, String product) {
        this(TemplateFiles.BUILT_IN, links, product);
    }

    private MailWriter(TemplateFiles files, Links links, String product) {
        this.files = files;
        this.templates = new Templates(files);
        this.links = links;
        this.product = product;
    }

    /** Reads and tries the folder's files now, so that a broken one throws {@link BrokenTemplate} before any mail is lost. */
    public static MailWriter overriddenFrom(Path folder, Links links, String product) {
        MailWriter writer = new MailWriter(TemplateFiles.in(folder), links, product);
        Stream.of(Language.values()).forEach(writer::phrases);
        writer.templates.requireSecretsShown();
        return writer;
    }

    private Phrases phrases(Language language) {
        return languages.computeIfAbsent(language, unread -> new Phrases(unread, files));
    }

    /** Words each mail, and has the courier deliver it. */
    public MailTransport through(MailCourier courier) {
        return new MailTransport() {
            @Override
            public Delivery send(Mail mail) {
                return courier.deliver(write(mail));
            }

            @Override
            public Delivery send(Mail mail, Addendum addendum) {
                return courier.deliver(write(mail, addendum));
            }

            @Override
            public boolean knows(Topic topic) {
                return true;
            }
        };
    }

    Letter write(Mail mail) {
        return write(mail, null);
    }

    Letter write(Mail mail, MailTransport.@Nullable Addendum addendum) {
        Phrases phrases = phrases(mail.language());
        String topic = mail.topic().name().toLowerCase(Locale.ROOT);
        String subject = phrases.get(topic + ".subject").replace("{product}", product);
        Map<String, String> values = new HashMap<>(Map.of(
                "language",
                mail.language().tag(),
                "product",
                product,
                "subject",
                subject,
                "body",
                phrases.get(topic + ".body").replace("{product}", product),
                "advice",
                phrases.get(topic + ".advice").replace("{product}", product)));
        Mail.Enclosure enclosure = mail.enclosure();
        Letter.Attachment keyFile = null;
        if (enclosure != null) {
            String kind = switch (enclosure.shape()) {
                case SIX_DIGITS, THREE_GROUPS, SIX_GROUPS -> {
                    values.put("code", enclosure.secret().reveal());
                    yield "code";
                }
                case TOKEN -> {
                    values.put("link", links.to(mail, enclosure.secret()));
                    values.put("action", phrases.get(topic + ".action").replace("{product}", product));
                    yield "link";
                }
                case KEY -> {
                    keyFile = new Letter.Attachment(KeyFile.FILE_NAME, enclosure.secret());
                    yield "key";
                }
            };
            values.put(
                    "instruction",
                    phrases.get(
                                    addendum != null && kind.equals("code")
                                            ? "code_or_link.instruction"
                                            : kind + ".instruction")
                            .replace("{product}", product)
                            .replace("{lifetime}", phrases.duration(enclosure.lifetime())));
        }
        if (addendum != null) {
            addLink(mail, addendum, values);
        }
        return new Letter(
                mail.to(),
                subject,
                templates.text(values),
                templates.html(values),
                keyFile,
                values.get("code"),
                values.get("link"));
    }

    private void addLink(Mail mail, MailTransport.Addendum addendum, Map<String, String> values) {
        Phrases phrases = phrases(mail.language());
        String topic = addendum.topic().name().toLowerCase(Locale.ROOT);
        Mail.Enclosure link = addendum.link();
        values.put("link", links.to(new Mail(addendum.topic(), mail.to(), mail.language(), link), link.secret()));
        values.put("action", phrases.get(topic + ".action").replace("{product}", product));
        EmailAddress about = addendum.about();
        if (about != null) {
            String instruction = phrases.get(topic + ".instruction")
                    .replace("{product}", product)
                    .replace("{lifetime}", phrases.duration(link.lifetime()))
                    .replace("{address}", about.canonical());
            values.merge("instruction", instruction, (first, second) -> first + " " + second);
        }
    }
}
