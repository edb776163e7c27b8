package dev.portero.bootstrap.wiring;

import dev.portero.adapters.smtp.wording.BrokenTemplate;
import dev.portero.adapters.smtp.wording.Links;
import dev.portero.adapters.smtp.wording.MailWriter;
import dev.portero.application.mail.Inbox;
import dev.portero.application.mail.MailCourier;
import dev.portero.application.mail.MailTransport;
import dev.portero.bootstrap.adapters.Adapters;
import dev.portero.bootstrap.adapters.Catalog;
import dev.portero.bootstrap.adapters.Slot;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;

/** Where mail goes. Only in development is there an inbox for a page to show. */
public record MailRoute(Object adapter, MailTransport transport, Optional<Inbox> inbox) {
    private static final Logger LOG = System.getLogger(MailRoute.class.getName());
    private static final String INBOX = "inbox";

    /** Empty if no adapter is configured. */
    public static Optional<MailRoute> configured(Adapters adapters, Settings settings) {
        Optional<Catalog.Entry> chosen = adapters.catalog().chosen(Slot.MAIL);
        if (chosen.isEmpty()) {
            // Broken templates should not wait for the day that SMTP is set up.
            settings.find(Keys.MAIL_TEMPLATES).ifPresent(folder -> writer(settings));
        } else if (chosen.get().name().equals(INBOX)) {
            throw new CannotStart(
                    Slot.MAIL.key() + ": " + INBOX + " prints every code and link, so it runs only under serve --dev");
        }
        return chosen.map(entry -> adapters.start(Slot.MAIL, entry))
                .map(adapter -> new MailRoute(adapter, transport(adapter, settings), Optional.empty()));
    }

    /** No mail leaves in development, so an adapter that was named serves only if it is an inbox too. */
    static MailRoute inDevelopment(Adapters adapters, Settings settings) {
        Optional<String> named = settings.find(Keys.MAIL_ADAPTER);
        Object adapter = adapters.start(Slot.MAIL, adapters.catalog().named(Slot.MAIL, named.orElse(INBOX)));
        if (!(adapter instanceof Inbox)) {
            LOG.log(
                    Level.WARNING,
                    "--dev keeps mail in the inbox, so the adapter " + named.orElseThrow() + " sends nothing.");
            adapter = adapters.start(Slot.MAIL, adapters.catalog().named(Slot.MAIL, INBOX));
        }
        return new MailRoute(adapter, transport(adapter, settings), Optional.of((Inbox) adapter));
    }

    private static MailTransport transport(Object adapter, Settings settings) {
        return adapter instanceof MailTransport wordsItsOwn
                ? wordsItsOwn
                : writer(settings).through((MailCourier) adapter);
    }

    private static MailWriter writer(Settings settings) {
        String product = settings.get(Keys.PRODUCT_NAME);
        Links links = new Links(
                settings.frontendUrl(),
                settings.get(Keys.PAGES).contains("links") ? settings.publicUrl() : settings.frontendUrl());
        try {
            return settings.find(Keys.MAIL_TEMPLATES)
                    .map(folder -> MailWriter.overriddenFrom(folder, links, product))
                    .orElseGet(() -> new MailWriter(links, product));
        } catch (BrokenTemplate e) {
            throw new CannotStart(Keys.MAIL_TEMPLATES.name() + ": " + e.getMessage(), e);
        }
    }
}
