package dev.portero.application.feature.oidc;

import dev.portero.application.callback.OutboundMessage;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.mail.Delivery;
import dev.portero.application.oidc.ClientTokenSigner;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.web.Web;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Session;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Tells a client that one of its sessions has ended. The token is signed at each attempt, since it is short-lived. */
record BackChannel(
        OAuthClients clients,
        OutboundMessages callbacks,
        ClientTokenSigner signer,
        Web web,
        String issuer,
        Clock clock,
        RandomGenerator random) {
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    void tell(String client, Session ended) {
        if (logoutUri(client).isPresent()) {
            callbacks.queue(
                    ended.account(),
                    new OutboundMessage(
                            OutboundMessage.Kind.LOGOUT,
                            client,
                            "logout",
                            Map.of(
                                    "sub",
                                    ended.account().toString(),
                                    "sid",
                                    ended.id().toString())));
        }
    }

    /** A client that no longer wants to know counts as told. */
    Delivery send(OutboundMessage callback) {
        return logoutUri(callback.receiver())
                .map(uri -> OutboundMessages.post(
                        web,
                        Web.Call.post(
                                uri,
                                "application/x-www-form-urlencoded",
                                "logout_token=" + token(callback).reveal())))
                .orElseGet(Delivery.Sent::new);
    }

    private Secret token(OutboundMessage callback) {
        long now = clock.instant().getEpochSecond();
        return signer.sign(
                "logout+jwt",
                Map.of(
                        "iss",
                        issuer,
                        "aud",
                        callback.receiver(),
                        "iat",
                        now,
                        "exp",
                        now + LIFETIME.toSeconds(),
                        "jti",
                        Shape.TOKEN.generate(random).reveal(),
                        "sub",
                        callback.get("sub"),
                        "sid",
                        callback.get("sid"),
                        "events",
                        Map.of("http://schemas.openid.net/event/backchannel-logout", Map.of())));
    }

    private Optional<String> logoutUri(String client) {
        return clients.find(client).map(found -> found.terms().logoutUri());
    }
}
