package dev.portero.application;

import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.cleanup.CleanupFeature;
import dev.portero.application.feature.factor.FactorFeature;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.feature.provider.ProviderFeature;
import dev.portero.application.feature.recovery.RecoveryFeature;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.standing.StandingFeature;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.feature.transfer.TransferFeature;
import dev.portero.application.limit.Captcha;
import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.account.Policy;
import java.util.Optional;

/** All that an API or a command can ask of the core. */
public record Features(
        Policy policy,
        CommonPasswords commonPasswords,
        OwnershipFeature ownership,
        RegistrationFeature registration,
        SignInFeature signIn,
        TokenFeature tokens,
        ProfileFeature profile,
        RecoveryFeature recovery,
        KeyFileFeature keyFiles,
        FactorFeature factors,
        Optional<ProviderFeature> providers,
        Optional<StandingFeature> standing,
        Optional<Captcha> captcha,
        Optional<OidcFeature> oidc,
        Optional<OutboundMessages> callbacks,
        AdminFeature admin,
        TransferFeature transfer,
        CleanupFeature cleanup) {}
