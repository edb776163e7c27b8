package dev.portero.adapters.http.v1.token;

import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import java.util.List;

/** The routes of this package. */
public final class TokenRoutes {
    private TokenRoutes() {}

    public static List<Routes> of(V1Common v1, Features features) {
        return List.of(
                new V1Sessions(v1.views(), v1.sessionLists(), features.tokens()),
                new V1Verification(features.tokens()));
    }
}
