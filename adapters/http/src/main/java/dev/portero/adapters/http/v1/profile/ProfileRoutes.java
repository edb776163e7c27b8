package dev.portero.adapters.http.v1.profile;

import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.Features;
import java.util.List;

/** The routes of this package. */
public final class ProfileRoutes {
    private ProfileRoutes() {}

    public static List<Routes> of(V1Common v1, Features features) {
        return List.of(
                new V1Profile(v1.views(), v1.passwordAgain(), features.profile(), features.admin()),
                new V1OwnData(v1.views(), v1.sessionLists(), features),
                new V1Passwords(v1.passwordAgain(), features.profile(), features.commonPasswords()),
                new V1AddressChange(v1.passwordAgain(), features.profile()),
                new V1MailedFactor(v1.passwordAgain(), features.profile()));
    }
}
