package dev.portero.adapters.http.oidc;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.oidc.CheckClientTokens;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Who an access token is about. The token comes in the header or in a form, and never in the URL. */
record OidcUserInfo(CheckClientTokens check) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(GET, OidcApi.USERINFO, request -> answer(request.bearerToken()))
                        .openTo(Route.Pages.ANY),
                Route.open(
                                POST,
                                OidcApi.USERINFO,
                                request -> answer(request.bearerToken()
                                        .or(() -> Parameters.of(request)
                                                .find("access_token")
                                                .map(Secret::new))))
                        .openTo(Route.Pages.ANY));
    }

    private Reply answer(Optional<Secret> token) {
        if (token.isEmpty()) {
            return OAuthErrors.of(401, "invalid_token", "Send the access token as a bearer token.")
                    .header("WWW-Authenticate", "Bearer");
        }
        return switch (check.userInfo(token.get())) {
            case CheckClientTokens.Known(Map<String, Object> claims) -> Reply.ok(Json.tree(claims));
            case CheckClientTokens.Refused.INVALID_TOKEN ->
                refusal(401, "invalid_token", "The access token is unknown, expired or revoked.");
            case CheckClientTokens.Refused.NOT_FOR_OPENID ->
                refusal(403, "insufficient_scope", "The access token lacks the scope openid.");
        };
    }

    private static Reply refusal(int status, String error, String description) {
        return OAuthErrors.of(status, error, description).header("WWW-Authenticate", "Bearer error=\"" + error + "\"");
    }
}
