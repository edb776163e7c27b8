package dev.portero.adapters.http.wire;

import dev.portero.application.feature.oidc.ManageClients;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSecrets;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.RedirectUri;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A client as the admin API and the command line show it. The names are those of RFC 7591, where it has one. */
public final class ClientView {
    private ClientView() {}

    public static ObjectNode of(ManageClients.Made made) {
        Secret secret = made.secret();
        return secret == null ? of(made.client()) : of(made.client()).put("client_secret", secret.reveal());
    }

    public static ObjectNode of(OAuthClient client) {
        ClientTerms terms = client.terms();
        Role role = terms.serviceRole();
        return Json.object()
                .put("client_id", client.id())
                .put("name", terms.name())
                .put("public", client.isPublic())
                .put("service", role != null)
                .put("role", role == null ? null : role.name())
                .put("consent", terms.asksConsent())
                .set("redirect_uris", texts(terms.redirectUris()))
                .set("post_logout_redirect_uris", texts(terms.postLogoutUris()))
                .put("backchannel_logout_uri", terms.logoutUri())
                .put(
                        "previous_secret_until",
                        Json.time(Optional.ofNullable(client.secrets())
                                .map(ClientSecrets::previousUntil)
                                .orElse(null)))
                .put("created_at", Json.time(client.createdAt()));
    }

    private static JsonNode texts(List<RedirectUri> uris) {
        return Json.tree(uris.stream().map(RedirectUri::text).toList());
    }
}
