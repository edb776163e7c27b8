package dev.portero.bootstrap.wiring;

import dev.portero.adapters.http.pages.PagesApi;
import dev.portero.adapters.http.v1.V1Api;
import dev.portero.adapters.provider.PretendProvider;
import dev.portero.adapters.provider.ProviderType;
import dev.portero.adapters.provider.Registration;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.web.Web;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Key;
import dev.portero.bootstrap.config.ProviderKeys;
import dev.portero.bootstrap.config.Settings;
import dev.portero.domain.account.MailDomains;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/** The other providers that the configuration names. */
public final class Providers {
    private static final String PRETEND = "pretend";

    private Providers() {}

    public static List<Provider> configured(Settings settings, Web web, Clock clock) {
        return settings.names(ProviderKeys.GROUP).stream()
                .map(name -> named(name, settings, web, clock))
                .toList();
    }

    static List<Provider> withPretend(List<Provider> configured, Settings settings) {
        if (configured.stream().anyMatch(provider -> provider.id().equals(PRETEND))) {
            throw new CannotStart(
                    "providers." + PRETEND + " is the provider that --dev brings; give yours another name");
        }
        String callback = V1Api.callbackUrl(settings.publicUrl(), PRETEND);
        Provider pretend = new Provider(
                PRETEND,
                "Pretend provider",
                callback,
                MailDomains.ANY,
                false,
                new PretendProvider(settings.publicUrl() + PagesApi.PRETEND_PAGE, callback));
        return Stream.concat(configured.stream(), Stream.of(pretend)).toList();
    }

    private static Provider named(String name, Settings settings, Web web, Clock clock) {
        ProviderType type = settings.get(ProviderKeys.TYPE.apply(name));
        Key<String> issuer = ProviderKeys.ISSUER.apply(name);
        Key<Secret> secret = ProviderKeys.CLIENT_SECRET.apply(name);
        Registration registration = new Registration(
                settings.find(issuer).or(type::issuer).orElseGet(() -> settings.require(issuer)),
                settings.require(ProviderKeys.CLIENT_ID.apply(name)),
                type == ProviderType.OIDC ? settings.find(secret).orElse(null) : settings.require(secret),
                settings.get(ProviderKeys.TENANT.apply(name)));
        Key<Boolean> trust = ProviderKeys.TRUST_EMAIL.apply(name);
        if (settings.get(trust)
                && type == ProviderType.MICROSOFT
                && Registration.SHARED_TENANTS.contains(registration.tenant())) {
            throw new CannotStart(
                    trust.label()
                            + " would let anyone with a Microsoft tenant into any account. Set tenant to your own, or add the claim xms_edov to the registration");
        }
        return new Provider(
                name,
                settings.find(ProviderKeys.LABEL.apply(name)).or(type::label).orElse(name),
                V1Api.callbackUrl(settings.publicUrl(), name),
                settings.get(ProviderKeys.DOMAINS.apply(name)),
                settings.get(trust),
                type.at(registration, web, clock));
    }
}
