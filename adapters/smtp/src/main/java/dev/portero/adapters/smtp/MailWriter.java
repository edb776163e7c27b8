package dev.portero.adapters.smtp;

import dev.portero.application.mail.Mail;
import dev.portero.domain.account.Language;
import dev.portero.domain.value.Secret;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Words mail in the reader's language. */
public final class MailWriter {
    private final Templates templates = new Templates();
    private final Map<Language, Phrases> languages = new ConcurrentHashMap<>();
    private final Links links;
    private final String product;

    public MailWriter(String frontendUrl, String product) {
        this.links = new Links(frontendUrl);
        this.product = product;
    }

    Letter write(Mail mail) {
        Phrases phrases = languages.computeIfAbsent(mail.language(), Phrases::new);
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
                phrases.get(topic + ".advice")));
        Mail.Enclosure enclosure = mail.enclosure();
        Secret keyFile = null;
        if (enclosure != null) {
            String kind = switch (enclosure.shape()) {
                case SIX_DIGITS, THREE_GROUPS, SIX_GROUPS -> {
                    values.put("code", enclosure.secret().reveal());
                    yield "code";
                }
                case TOKEN -> {
                    values.put("link", links.to(mail, enclosure.secret()));
                    values.put("action", phrases.get(topic + ".action"));
                    yield "link";
                }
                case KEY -> {
                    keyFile = enclosure.secret();
                    yield "key";
                }
            };
            values.put(
                    "instruction",
                    phrases.get(kind + ".instruction").replace("{lifetime}", phrases.duration(enclosure.lifetime())));
        }
        return new Letter(subject, templates.text(values), templates.html(values), keyFile);
    }
}
