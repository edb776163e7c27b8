package dev.portero.adapters.http.oidc;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Urls;
import dev.portero.application.feature.oidc.LogOut;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** RP-initiated logout. */
record OidcLogout(LogOut logOut, Cookies cookies, Notices notices) implements Routes {
    @Override
    public List<Route> routes() {
        return Stream.of(
                        Route.open(GET, OidcApi.LOGOUT, request -> answer(request, false)),
                        Route.open(
                                POST,
                                OidcApi.LOGOUT,
                                request -> Cookies.againByGet(request, OidcApi.LOGOUT)
                                        .orElseGet(() -> answer(request, true))))
                .map(route -> route.reaching(Route.Reach.OWN_METHOD).openTo(Route.Pages.UNASKED))
                .toList();
    }

    private Reply answer(Request request, boolean posted) {
        Parameters parameters = Parameters.of(request);
        LogOut.Ask ask = new LogOut.Ask(
                parameters.secret("id_token_hint"),
                parameters.orNull("client_id"),
                parameters.orNull("post_logout_redirect_uri"),
                parameters.orNull("state"),
                posted ? parameters.orNull("confirmation") : null);
        Secret cookie = cookies.read(request, Cookies.Kind.SESSION);
        return switch (logOut.logOut(ask, cookie, request.client())) {
            case LogOut.Done done -> {
                Reply reply = Optional.ofNullable(done.next())
                        .map(next -> Reply.redirect(Urls.of(next)))
                        .orElseGet(() -> notices.show(request, parameters, Notices.Notice.SIGNED_OUT));
                // A request that came without the cookie may be another site's, which must not clear it.
                yield cookie == null ? reply : cookies.clear(reply, Cookies.Kind.SESSION);
            }
            case LogOut.Confirm(String confirmation) -> {
                Map<String, String> fields = new TreeMap<>(Map.of("confirmation", confirmation));
                parameters
                        .only("id_token_hint", "client_id", "post_logout_redirect_uri", "state", "ui_locales")
                        .forEach((name, values) -> fields.put(name, values.getFirst()));
                yield notices.confirmLogout(request, parameters, fields);
            }
            case LogOut.Mismatch mismatch -> notices.show(request, parameters, Notices.Notice.BAD_LOGOUT);
        };
    }
}
