package dev.portero.bootstrap.wiring;

import dev.portero.adapters.web.PwnedPasswords;
import dev.portero.adapters.web.SiteVerify;
import dev.portero.application.feature.webhook.EventType;
import dev.portero.application.feature.webhook.Receiver;
import dev.portero.application.limit.Captcha;
import dev.portero.application.password.Breaches;
import dev.portero.application.web.Web;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.config.WebhookKeys;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The outside services that the configuration names, beside the providers. */
public record OtherServices(List<Receiver> receivers, Optional<Captcha> captcha, Optional<Breaches> breaches) {
    public static OtherServices of(Settings settings, Web web) {
        return new OtherServices(
                settings.names(WebhookKeys.GROUP).stream()
                        .map(name -> receiver(name, settings))
                        .toList(),
                captcha(settings, web),
                settings.get(Keys.BREACH_CHECK)
                        ? Optional.of(new PwnedPasswords(web, settings.get(Keys.BREACH_URL)))
                        : Optional.empty());
    }

    private static Receiver receiver(String name, Settings settings) {
        return new Receiver(
                name,
                settings.require(WebhookKeys.URL.apply(name)),
                Set.copyOf(settings.find(WebhookKeys.EVENTS.apply(name)).orElse(List.of(EventType.values()))),
                settings.require(WebhookKeys.SECRET.apply(name)));
    }

    /** Any of its keys turns it on, so that a missing secret does not leave it off in silence. */
    private static Optional<Captcha> captcha(Settings settings, Web web) {
        if (Stream.of(Keys.CAPTCHA_SECRET, Keys.CAPTCHA_SITE_KEY, Keys.CAPTCHA_VERIFY_URL)
                .allMatch(key -> settings.find(key).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new SiteVerify(
                web,
                settings.find(Keys.CAPTCHA_VERIFY_URL)
                        .orElse(settings.get(Keys.CAPTCHA_TYPE).verifyUrl()),
                settings.require(Keys.CAPTCHA_SECRET),
                settings.find(Keys.CAPTCHA_SITE_KEY).orElse("")));
    }
}
