package dev.portero.application.feature.oidc;

import java.util.Locale;

/** The error codes of OAuth and OpenID Connect that the core gives. In lower case each is its name on the wire. */
public enum OAuthError implements TokenResult {
    INVALID_REQUEST,
    INVALID_GRANT,
    INVALID_SCOPE,
    UNAUTHORIZED_CLIENT,
    ACCESS_DENIED,
    LOGIN_REQUIRED,
    CONSENT_REQUIRED;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
