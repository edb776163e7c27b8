package dev.portero.bootstrap.wiring;

import dev.portero.adapters.smtp.BrokenTemplate;
import dev.portero.adapters.smtp.DevInbox;
import dev.portero.adapters.smtp.MailWriter;
import dev.portero.adapters.smtp.SmtpSettings;
import dev.portero.adapters.smtp.SmtpTransport;
import dev.portero.application.mail.MailTransport;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import java.util.Optional;

/** Where mail goes. */
public final class MailTransports {

    private MailTransports() {}

    public static Optional<MailTransport> smtp(Settings settings) {
        return settings.find(Keys.SMTP_HOST).map(host -> {
            SmtpSettings.Security security = settings.get(Keys.SMTP_SECURITY);
            boolean authenticates = settings.find(Keys.SMTP_USERNAME).isPresent()
                    || settings.find(Keys.SMTP_PASSWORD).isPresent();
            SmtpSettings server = new SmtpSettings(
                    host,
                    settings.find(Keys.SMTP_PORT).orElse(security.usualPort()),
                    security,
                    authenticates ? settings.require(Keys.SMTP_USERNAME, Keys.SMTP_PASSWORD) : null,
                    authenticates ? settings.require(Keys.SMTP_PASSWORD, Keys.SMTP_USERNAME) : null);
            return new SmtpTransport(server, settings.require(Keys.MAIL_FROM, Keys.SMTP_HOST), writer(settings));
        });
    }

    static DevInbox dev(Infrastructure in) {
        return new DevInbox(in.folder.inbox(), writer(in.settings), System.out, in.clock);
    }

    static MailWriter writer(Settings settings) {
        String product = settings.get(Keys.PRODUCT_NAME);
        try {
            return settings.find(Keys.MAIL_TEMPLATES)
                    .map(folder -> MailWriter.overriddenFrom(folder, settings.frontendUrl(), product))
                    .orElseGet(() -> new MailWriter(settings.frontendUrl(), product));
        } catch (BrokenTemplate e) {
            throw new CannotStart(Keys.MAIL_TEMPLATES.name() + ": " + e.getMessage(), e);
        }
    }
}
