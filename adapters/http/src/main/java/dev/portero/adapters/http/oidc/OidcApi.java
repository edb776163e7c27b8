package dev.portero.adapters.http.oidc;

import dev.portero.adapters.http.wire.Api;
import dev.portero.application.feature.oidc.OidcFeature;
import dev.portero.application.keys.KeyPairs;

/** The endpoints of an OpenID Provider. */
public final class OidcApi {
    static final String AUTHORIZE = "/oauth/authorize";
    static final String RESUME = "/oauth/resume";
    static final String TOKEN = "/oauth/token";
    static final String USERINFO = "/oauth/userinfo";
    static final String INTROSPECT = "/oauth/introspect";
    static final String REVOKE = "/oauth/revoke";
    static final String LOGOUT = "/oauth/logout";
    static final String KEYS = "/oauth/jwks";

    private OidcApi() {}

    public static OidcFeature.Terms terms(String publicUrl) {
        return new OidcFeature.Terms(publicUrl, publicUrl + RESUME);
    }

    public static Api of(OidcFeature oidc, KeyPairs keys, String signInUrl, String product) {
        Cookies cookies = new Cookies(oidc.terms().issuer().startsWith("https:"));
        Notices notices = new Notices(product);
        return Api.of(
                "oidc",
                "/oauth/",
                new OAuthErrors(),
                new OidcDiscovery(oidc.terms().issuer(), keys),
                new OidcAuthorization(oidc, cookies, notices, signInUrl),
                new OidcTokens(oidc),
                new OidcUserInfo(oidc.check()),
                new OidcLogout(oidc.logOut(), cookies, notices));
    }
}
