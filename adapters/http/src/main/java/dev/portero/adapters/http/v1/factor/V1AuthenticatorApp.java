package dev.portero.adapters.http.v1.factor;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.POST;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.factor.FactorFeature;
import dev.portero.application.feature.factor.ManageAuthenticatorApp;
import java.net.URLEncoder;
import java.util.List;

/** The authenticator app and the recovery codes. */
record V1AuthenticatorApp(V1Terms terms, PasswordAgain passwordAgain, FactorFeature factors) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                passwordAgain.route(
                        POST,
                        "/v1/me/totp",
                        (request, proof) ->
                                Outcomes.ofFactor(request, factors.app().start(proof), this::setup)),
                Route.bearer(
                                POST,
                                "/v1/me/totp/confirm",
                                (request, caller) -> Outcomes.ofFactor(
                                        request,
                                        factors.app()
                                                .confirm(
                                                        caller,
                                                        request.fields()
                                                                .code("code")
                                                                .get()),
                                        Views.recoveryCodes(200)))
                        .guessable(),
                passwordAgain.route(
                        DELETE,
                        "/v1/me/totp",
                        (request, proof) ->
                                Outcomes.ofFactor(request, factors.app().remove(proof), none -> Reply.empty(204))),
                passwordAgain.route(
                        POST,
                        "/v1/me/recovery-codes",
                        (request, proof) -> Outcomes.ofFactor(
                                request, factors.recoveryCodes().renew(proof), Views.recoveryCodes(200))));
    }

    private Reply setup(ManageAuthenticatorApp.Setup setup) {
        // Apps split the label at its first colon.
        String issuer = encode(terms.product().replace(":", ""));
        String uri = "otpauth://totp/" + issuer + ":"
                + encode(setup.account().email().toString()) + "?secret="
                + setup.secret().reveal() + "&issuer=" + issuer;
        return Reply.json(
                201,
                Json.object()
                        .put("secret", setup.secret().reveal())
                        .put("uri", uri)
                        .put("qr", QrCode.dataUri(uri)));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
