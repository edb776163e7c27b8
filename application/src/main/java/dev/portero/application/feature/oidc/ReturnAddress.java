package dev.portero.application.feature.oidc;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A redirect URI that is known to be its client's, with the {@code state} that every answer takes back there. */
public record ReturnAddress(String uri, @Nullable String state, String issuer) {
    public Redirect withError(String error, String description) {
        return with(Map.of("error", error, "error_description", description));
    }

    Redirect withError(OAuthError error, String description) {
        return withError(error.code(), description);
    }

    Redirect with(Map<String, String> answer) {
        Map<String, String> parameters = new TreeMap<>(answer);
        parameters.put("iss", issuer);
        if (state != null) {
            parameters.put("state", state);
        }
        return new Redirect(uri, parameters);
    }
}
