package dev.portero.adapters.http.oidc;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.oidc.GrantTokens;
import dev.portero.application.feature.oidc.KnownClient;
import dev.portero.application.feature.oidc.OAuthError;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.oidc.TokenResult;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** The endpoints that a client calls itself. No secret here can be guessed, so none counts against the client's address. */
record OidcTokens(OidcFeature oidc) implements Routes {
    private static final List<String> UNDERSTOOD = List.of(
            "client_id",
            "client_secret",
            "grant_type",
            "code",
            "redirect_uri",
            "code_verifier",
            "refresh_token",
            "scope",
            "token");

    private interface Endpoint {
        Reply answer(KnownClient client, Parameters parameters, Client from);
    }

    @Override
    public List<Route> routes() {
        return List.of(
                route(OidcApi.TOKEN, this::token),
                route(OidcApi.INTROSPECT, this::introspect),
                route(OidcApi.REVOKE, this::revoke));
    }

    private Route route(String path, Endpoint endpoint) {
        return Route.open(POST, path, request -> {
                    Parameters parameters = Parameters.of(request);
                    parameters.repeated(UNDERSTOOD).ifPresent(name -> {
                        throw new InvalidFields(name, FieldError.Cause.MALFORMED);
                    });
                    return ClientCredentials.of(request, parameters)
                            .flatMap(sent -> oidc.clients().authenticate(sent.id(), sent.secret()))
                            .map(client -> endpoint.answer(client, parameters, request.client()))
                            .orElseGet(OidcTokens::unknownClient);
                })
                .openTo(Route.Pages.ANY);
    }

    private static Reply unknownClient() {
        return OAuthErrors.of(
                        401,
                        "invalid_client",
                        "The client is unknown, or its secret is missing or wrong. The body must be form-encoded.")
                .header("WWW-Authenticate", "Basic realm=\"oauth\"");
    }

    private Reply token(KnownClient client, Parameters parameters, Client from) {
        GrantTokens grant = oidc.grant();
        return switch (parameters.require("grant_type")) {
            case "authorization_code" ->
                reply(grant.forCode(
                        client,
                        new Secret(parameters.require("code")),
                        parameters.find("redirect_uri").orElse(""),
                        parameters.secret("code_verifier"),
                        from));
            case "refresh_token" ->
                reply(grant.forRefresh(
                        client,
                        new Secret(parameters.require("refresh_token")),
                        parameters.find("scope").map(Scope::parse).orElse(null),
                        from));
            case "client_credentials" -> reply(grant.forService(client));
            default ->
                OAuthErrors.of(
                        400,
                        "unsupported_grant_type",
                        "The grants are authorization_code, refresh_token and client_credentials.");
        };
    }

    private static Reply reply(TokenResult result) {
        return switch (result) {
            case TokenResult.Issued issued -> {
                ObjectNode body = Json.object()
                        .put("access_token", issued.accessToken().reveal())
                        .put("token_type", "Bearer")
                        .put("expires_in", issued.lifetime().toSeconds());
                Optional.of(Scope.write(issued.scopes()))
                        .filter(scope -> !scope.isEmpty())
                        .ifPresent(scope -> body.put("scope", scope));
                Optional.ofNullable(issued.idToken()).ifPresent(token -> body.put("id_token", token.reveal()));
                Optional.ofNullable(issued.refreshToken())
                        .ifPresent(token -> body.put("refresh_token", token.reveal()));
                yield Reply.ok(body).header("Pragma", "no-cache");
            }
            case OAuthError error ->
                OAuthErrors.of(
                        400,
                        error.code(),
                        switch (error) {
                            case INVALID_SCOPE -> "The scope is wider than the one that was granted.";
                            case UNAUTHORIZED_CLIENT -> "This client is not a service.";
                            default ->
                                "It is unknown, used or expired, or does not fit this client, redirect_uri or code_verifier.";
                        });
        };
    }

    private Reply introspect(KnownClient client, Parameters parameters, Client from) {
        if (client.isPublic()) {
            return unknownClient();
        }
        Optional<Map<String, Object>> claims = oidc.check().introspect(client, new Secret(parameters.require("token")));
        ObjectNode body = Json.object().put("active", claims.isPresent());
        claims.ifPresent(known -> body.setAll((ObjectNode) Json.tree(known)));
        return Reply.ok(body);
    }

    private Reply revoke(KnownClient client, Parameters parameters, Client from) {
        oidc.check().revoke(client, new Secret(parameters.require("token")), from);
        return Reply.empty(200);
    }
}
