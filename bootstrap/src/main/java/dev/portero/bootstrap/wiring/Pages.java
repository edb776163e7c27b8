package dev.portero.bootstrap.wiring;

import dev.portero.adapters.http.pages.PagesApi;
import dev.portero.adapters.http.wire.Api;
import dev.portero.adapters.web.CaptchaService;
import dev.portero.application.Features;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.feature.provider.ProviderFeature;
import dev.portero.application.mail.Inbox;
import dev.portero.application.provider.Pretender;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.ProviderKeys;
import dev.portero.bootstrap.config.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The pages that the configuration asks for and its APIs can serve. */
public record Pages(Settings settings, List<String> apis, Optional<Inbox> inbox) {
    private static final List<String> NEED_V1 = List.of("admin", "account");

    Api api(Features features) {
        List<String> groups = new ArrayList<>(groups());
        inbox.ifPresent(present -> groups.add("inbox"));
        Optional<List<Provider>> providers = features.providers().map(ProviderFeature::all);
        PagesApi.Site site = new PagesApi.Site(
                settings.get(Keys.PRODUCT_NAME),
                groups,
                apis,
                settings.get(Keys.REGISTRATION_OPEN),
                settings.get(Keys.PASSWORDLESS),
                providers
                        .map(all -> all.stream()
                                .map(provider -> new PagesApi.Button(provider.id(), provider.label()))
                                .toList())
                        .orElse(null),
                widget().orElse(null),
                features.standing().isPresent(),
                features.standing().isPresent()
                        && settings.get(Keys.V1_TRUST_DEVICE).isPositive(),
                features.callbacks().isPresent());
        return PagesApi.of(
                site,
                inbox,
                providers.stream()
                        .flatMap(List::stream)
                        .map(Provider::service)
                        .filter(Pretender.class::isInstance)
                        .map(Pretender.class::cast)
                        .findFirst());
    }

    private Optional<PagesApi.Widget> widget() {
        CaptchaService service = settings.get(Keys.CAPTCHA_TYPE);
        return settings.find(Keys.CAPTCHA_SITE_KEY)
                .map(key -> new PagesApi.Widget(
                        service.name().toLowerCase(Locale.ROOT),
                        settings.find(Keys.CAPTCHA_SCRIPT_URL).orElse(service.scriptUrl()),
                        key));
    }

    Optional<String> consoleUrl() {
        return groups().contains("admin") ? Optional.of(settings.publicUrl() + "/admin") : Optional.empty();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        settings.get(Keys.PAGES).stream()
                .filter(group -> !groups().contains(group))
                .forEach(group ->
                        warnings.add("/" + group + " is off: it needs v1 in apis. Add that, or take it out of pages."));
        if (!serves("v1") && !settings.names(ProviderKeys.GROUP).isEmpty()) {
            warnings.add("Nobody can use the providers: they need v1 in apis.");
        }
        if (settings.find(Keys.APIS).isPresent()
                && serves("oidc")
                && (!serves("v1")
                        || (groups().isEmpty()
                                && settings.find(Keys.OIDC_SIGN_IN_URL).isEmpty()))) {
            warnings.add(
                    "Nobody can sign in to a client: that needs v1 in apis, and oidc.sign-in-url or some of the pages.");
        }
        if (settings.find(Keys.CAPTCHA_SECRET).isPresent() && widget().isEmpty() && !groups().isEmpty()) {
            warnings.add("Portero's own pages cannot sign anyone up or ask for mail: set captcha.site-key.");
        }
        if (settings.find(Keys.FRONTEND_URL).isEmpty()) {
            if (!groups().contains("links")) {
                warnings.add("Mailed links lead nowhere: set frontend.url, or add links to pages.");
            } else if (!serves("v1") && !serves("jwt")) {
                warnings.add("Invitations lead nowhere: accepting one needs v1 or jwt in apis.");
            }
        }
        resetPageWarning().ifPresent(warnings::add);
        return warnings;
    }

    /** The frontends of these two APIs have no page for the link that comes with a reset code. */
    private Optional<String> resetPageWarning() {
        if (settings.find(Keys.FRONTEND_URL).isEmpty() || !(serves("unimaps") || serves("airguide"))) {
            return Optional.empty();
        }
        if (!groups().contains("links")) {
            return Optional.of(
                    "The link beside a reset code leads to /recover-password under frontend.url. Serve that page, or add links to pages.");
        }
        return settings.find(Keys.PUBLIC_URL).isPresent()
                ? Optional.empty()
                : Optional.of("The link beside a reset code leads to " + settings.publicUrl()
                        + ". If users cannot reach that, set server.public-url.");
    }

    private List<String> groups() {
        return settings.get(Keys.PAGES).stream()
                .filter(group -> serves("v1") || !NEED_V1.contains(group))
                .toList();
    }

    private boolean serves(String api) {
        return apis.contains(api);
    }
}
