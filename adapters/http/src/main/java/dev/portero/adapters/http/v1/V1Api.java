package dev.portero.adapters.http.v1;

import dev.portero.adapters.http.v1.admin.AdminRoutes;
import dev.portero.adapters.http.v1.factor.FactorRoutes;
import dev.portero.adapters.http.v1.keyfile.KeyFileRoutes;
import dev.portero.adapters.http.v1.oidc.OidcRoutes;
import dev.portero.adapters.http.v1.profile.ProfileRoutes;
import dev.portero.adapters.http.v1.provider.ProviderRoutes;
import dev.portero.adapters.http.v1.recovery.RecoveryRoutes;
import dev.portero.adapters.http.v1.registration.RegistrationRoutes;
import dev.portero.adapters.http.v1.shared.CaptchaGuard;
import dev.portero.adapters.http.v1.shared.FirstStepReplies;
import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.SessionLists;
import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.v1.shared.V1Errors;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.v1.signin.SignInRoutes;
import dev.portero.adapters.http.v1.standing.StandingRoutes;
import dev.portero.adapters.http.v1.token.TokenRoutes;
import dev.portero.adapters.http.wire.Api;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.OwnPages;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.webhook.EventWriter;
import dev.portero.domain.account.Policy;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Portero's own API. */
public final class V1Api {
    private V1Api() {}

    public static Api of(
            Features features, Duration codeLifetime, Duration resetLifetime, String product, OwnPages pages) {
        Views views = new Views(features.policy());
        V1Common v1 = new V1Common(
                new V1Terms(features.tokens().terms().rotating(), codeLifetime, resetLifetime, product),
                views,
                new SessionLists(features.tokens().sessions(), features.oidc().map(OidcFeature::applications)),
                new PasswordAgain(features.ownership().prove()),
                new FirstStepReplies(views, features.factors().ceremonies()));
        CaptchaGuard captchaGuard = new CaptchaGuard(features.captcha());
        Api api = Api.of(
                "v1",
                "/v1",
                new V1Errors(),
                Stream.of(
                                RegistrationRoutes.of(v1, features),
                                SignInRoutes.of(v1, features),
                                TokenRoutes.of(v1, features),
                                ProfileRoutes.of(v1, features),
                                RecoveryRoutes.of(v1, features),
                                KeyFileRoutes.of(v1, features),
                                FactorRoutes.of(v1, features),
                                ProviderRoutes.of(v1, features, pages),
                                StandingRoutes.of(v1, features),
                                OidcRoutes.of(features),
                                AdminRoutes.of(v1, features))
                        .flatMap(List::stream)
                        .toArray(Routes[]::new));
        return new Api(
                api.name(),
                api.prefix(),
                api.errors(),
                api.routes().stream().map(captchaGuard::guard).toList(),
                api.habits());
    }

    /** What is registered at the provider. */
    public static String callbackUrl(String publicUrl, String provider) {
        return publicUrl + "/v1/providers/" + provider + "/callback";
    }

    /** Words webhooks, whose user is the one that this API shows. */
    public static EventWriter events(Policy policy) {
        Views views = new Views(policy);
        return (type, at, account, session) -> {
            ObjectNode data = Json.object().set("user", views.user(account));
            if (session != null) {
                data.set("session", Views.session(session));
            }
            return Json.object()
                    .put("type", type.label())
                    .put("timestamp", Json.time(at))
                    .set("data", data)
                    .toString();
        };
    }
}
