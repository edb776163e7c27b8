package dev.portero.application.feature.oidc;

import java.util.Map;

/** Where the browser goes next, with what is added to the query. */
public record Redirect(String url, Map<String, String> parameters) {
    @Override
    public String toString() {
        return "Redirect[" + url + "]";
    }
}
