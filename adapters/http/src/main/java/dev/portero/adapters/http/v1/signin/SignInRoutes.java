package dev.portero.adapters.http.v1.signin;

import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import java.util.List;

/** The routes of this package. */
public final class SignInRoutes {
    private SignInRoutes() {}

    public static List<Routes> of(V1Common v1, Features features) {
        return List.of(
                new V1SignIn(v1.terms(), v1.views(), features.signIn(), v1.firstStep()),
                new V1WithoutPassword(v1.terms(), v1.views(), features.signIn()));
    }
}
