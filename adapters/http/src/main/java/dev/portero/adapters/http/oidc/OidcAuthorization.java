package dev.portero.adapters.http.oidc;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Urls;
import dev.portero.application.feature.oidc.Authorize;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.feature.oidc.Redirect;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The browser's way from a client to the sign-in page, and from there back. */
record OidcAuthorization(OidcFeature oidc, Cookies cookies, Notices notices, String signInUrl) implements Routes {
    @Override
    public List<Route> routes() {
        return Stream.of(
                        Route.open(GET, OidcApi.AUTHORIZE, this::authorize),
                        Route.open(
                                POST,
                                OidcApi.AUTHORIZE,
                                request -> Cookies.againByGet(request, OidcApi.AUTHORIZE)
                                        .orElseGet(() -> authorize(request))),
                        Route.open(GET, OidcApi.RESUME, this::resume))
                .map(route -> route.reaching(Route.Reach.OWN_METHOD).openTo(Route.Pages.UNASKED))
                .toList();
    }

    private Reply authorize(Request request) {
        Parameters parameters = Parameters.of(request);
        Optional<Authorize.Target> target = oidc.authorize()
                .target(
                        parameters.find("client_id").orElse(""),
                        parameters.find("redirect_uri").orElse(""),
                        parameters.orNull("state"));
        if (target.isEmpty()) {
            return notices.show(request, parameters, Notices.Notice.BAD_CLIENT);
        }
        Authorize.Ask ask;
        try {
            ask = AuthorizationMessage.read(parameters);
        } catch (ParseException e) {
            ErrorObject error = requireNonNullElse(e.getErrorObject(), OAuth2Error.INVALID_REQUEST);
            return Reply.redirect(Urls.of(target.get().returnTo().withError(error.getCode(), error.getDescription())));
        }

        return switch (oidc.authorize().authorize(target.get(), ask, browser(request))) {
            case Authorize.Answered(Redirect back) -> Reply.redirect(Urls.of(back));
            case Authorize.SignInFirst(String id, Secret mark) ->
                cookies.set(
                        Reply.redirect(Urls.of(new Redirect(signInUrl, Map.of("request", id)))),
                        Cookies.Kind.BROWSER,
                        mark);
        };
    }

    private Reply resume(Request request) {
        Parameters parameters = Parameters.of(request);
        return parameters
                .find("ticket")
                .flatMap(ticket -> oidc.answer().resume(new Secret(ticket), browser(request)))
                .map(resumed -> {
                    Reply back = Reply.redirect(Urls.of(resumed.redirect()));
                    Secret signOn = resumed.signOn();
                    return signOn == null ? back : cookies.set(back, Cookies.Kind.SESSION, signOn);
                })
                .orElseGet(() -> notices.show(request, parameters, Notices.Notice.OVER));
    }

    private Authorize.Browser browser(Request request) {
        return new Authorize.Browser(
                cookies.read(request, Cookies.Kind.BROWSER), cookies.read(request, Cookies.Kind.SESSION));
    }
}
