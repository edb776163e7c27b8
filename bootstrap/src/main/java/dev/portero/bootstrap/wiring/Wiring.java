package dev.portero.bootstrap.wiring;

import dev.portero.adapters.crypto.factor.Rfc6238Codes;
import dev.portero.adapters.crypto.factor.Webauthn4jCeremonies;
import dev.portero.adapters.crypto.password.ZxcvbnCommonPasswords;
import dev.portero.adapters.http.oidc.OidcApi;
import dev.portero.adapters.http.v1.V1Api;
import dev.portero.application.Features;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.core.Core;
import dev.portero.application.core.Ports;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.cleanup.CleanupFeature;
import dev.portero.application.feature.factor.FactorFeature;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.feature.provider.ProviderFeature;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.standing.StandingFeature;
import dev.portero.application.feature.token.Signers;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.feature.transfer.TransferFeature;
import dev.portero.application.feature.webhook.Receiver;
import dev.portero.application.feature.webhook.WebhookFeature;
import dev.portero.application.oidc.ClientTokenSigner;
import dev.portero.application.password.CommonPasswords;
import dev.portero.application.password.ContextWords;
import dev.portero.application.password.NotBreached;
import dev.portero.application.session.TokenTerms;
import dev.portero.application.web.Web;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.Policy;
import dev.portero.domain.password.LockoutPolicy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each feature its settings, and the features that it builds on. */
final class Wiring {
    /** The adapters that only some features need. */
    record Outside(
            Signers signers,
            ClientTokenSigner clientSigner,
            Web web,
            List<Provider> providers,
            OtherServices services,
            Optional<OutboundMessages> callbacks) {}

    private Wiring() {}

    static Core core(Ports ports, Settings settings, Outside outside) {
        Policy policy = new Policy(
                settings.get(Keys.REGISTRATION_OPEN),
                settings.get(Keys.APPROVAL),
                settings.get(Keys.SECOND_FACTOR_REQUIRED),
                settings.get(Keys.CONCEAL_ACCOUNTS) ? Disclosure.CONCEAL : Disclosure.REVEAL,
                settings.get(Keys.DOMAINS));
        List<Receiver> receivers = outside.services().receivers();
        if (outside.callbacks().isEmpty() && !receivers.isEmpty()) {
            throw new CannotStart("webhooks are set, but the database adapter cannot store them");
        }
        Core core = Core.on(
                ports,
                policy,
                new LockoutPolicy(settings.get(Keys.LOCKOUT_ATTEMPTS), settings.get(Keys.LOCKOUT_DURATION)),
                settings.get(Keys.LIMIT_MAIL_PER_DAY));
        outside.callbacks()
                .ifPresent(callbacks ->
                        WebhookFeature.on(core, callbacks, receivers, V1Api.events(policy), outside.web()));
        return core;
    }

    static Features features(Core core, Settings settings, Outside outside) {
        Optional<OutboundMessages> callbacks = outside.callbacks();
        Optional<StandingFeature> standing = StandingFeature.on(core, settings.get(Keys.V1_TRUST_DEVICE));
        CommonPasswords common = commonPasswords(settings);
        OwnershipFeature ownership = OwnershipFeature.on(core, freshness(settings));
        TokenFeature tokens = TokenFeature.on(core, ownership, tokenTerms(settings), outside.signers());
        KeyFileFeature keyFiles = KeyFileFeature.on(core, ownership);
        RecoveryFeature recovery =
                RecoveryFeature.on(core, ownership, keyFiles, settings.get(Keys.RESET_KEEPS_RECOVERY));
        FactorFeature factors = FactorFeature.on(
                core,
                new Rfc6238Codes(),
                new Webauthn4jCeremonies(settings.relyingParty()),
                settings.get(Keys.V1_APP_DRIFT));
        RegistrationFeature registration = RegistrationFeature.on(core, ownership, recovery);
        SignInFeature signIn =
                SignInFeature.on(core, ownership, tokens, keyFiles, factors, standing, settings.get(Keys.PASSWORDLESS));
        return new Features(
                core.policy(),
                outside.services()
                        .breaches()
                        .<CommonPasswords>map(breaches -> new NotBreached(common, breaches))
                        .orElse(common),
                ownership,
                registration,
                signIn,
                tokens,
                ProfileFeature.on(core, ownership),
                recovery,
                keyFiles,
                factors,
                ProviderFeature.on(core, ownership, registration, signIn, outside.providers()),
                standing,
                outside.services().captcha(),
                OidcFeature.on(
                        core,
                        tokens,
                        callbacks,
                        outside.clientSigner(),
                        outside.web(),
                        OidcApi.terms(settings.publicUrl())),
                callbacks,
                AdminFeature.on(core, ownership, callbacks),
                TransferFeature.on(core, ownership),
                CleanupFeature.on(
                        core, ownership, settings.get(Keys.AUDIT_RETENTION), settings.find(Keys.UNVERIFIED_TTL)));
    }

    private static ProveOwnership.Freshness freshness(Settings settings) {
        return new ProveOwnership.Freshness(
                settings.get(Keys.V1_FRESH_FOR),
                settings.find(Keys.UNIMAPS_FRESH_FOR).orElse(null),
                settings.get(Keys.V1_REAUTHENTICATE));
    }

    private static TokenFeature.Terms tokenTerms(Settings settings) {
        return new TokenFeature.Terms(
                new TokenTerms.Renewable(
                        settings.get(Keys.JWT_TTL),
                        settings.get(Keys.JWT_GRACE),
                        settings.get(Keys.JWT_REFRESH_WINDOW)),
                new TokenTerms.Rotating(
                        settings.get(Keys.V1_ACCESS_TTL),
                        settings.get(Keys.V1_IDLE_TTL),
                        settings.get(Keys.V1_SESSION_TTL)),
                settings.get(Keys.V1_REFRESH_RETRY),
                settings.get(Keys.V1_KEY_LEAD));
    }

    private static CommonPasswords commonPasswords(Settings settings) {
        return new ContextWords(
                new ZxcvbnCommonPasswords(),
                Stream.concat(settings.get(Keys.CONTEXT_WORDS).stream(), Stream.of(settings.get(Keys.PRODUCT_NAME)))
                        .toList());
    }
}
