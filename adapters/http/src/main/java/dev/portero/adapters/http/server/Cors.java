package dev.portero.adapters.http.server;

import io.helidon.webserver.cors.CorsFeature;
import io.helidon.webserver.cors.CorsPathConfig;
import java.util.HashSet;
import java.util.Set;

/** Which browsers' pages may call. Helidon's default, any origin, is off. */
final class Cors {
    private static final String LOCAL_ORIGINS = "https?://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?";

    private Cors() {}

    static CorsFeature feature(ServerSettings settings) {
        Set<String> origins = new HashSet<>(settings.origins());
        if (settings.localOrigins()) {
            origins.add(LOCAL_ORIGINS);
        }
        CorsPathConfig everywhere = CorsPathConfig.builder()
                .pathPattern("/*")
                .allowOrigins(origins)
                .allowMethods(Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"))
                // Portero sets no cookies, but frontends written for Laravel often ask for credentials anyway.
                .allowCredentials(true)
                .exposeHeaders(Set.of("Authorization, Retry-After, Content-Disposition"))
                .build();
        // A proxy passes on the Origin of a request that is meant for another service, which has its own rules.
        CorsPathConfig forwardAuthentication = CorsPathConfig.builder()
                .pathPattern("/v1/check")
                .allowOrigins(Set.of("*"))
                .build();
        return CorsFeature.builder()
                .enabled(true)
                .addDefaults(false)
                .pathsDiscoverServices(false)
                .addPath(forwardAuthentication)
                .addPath(everywhere)
                .build();
    }
}
