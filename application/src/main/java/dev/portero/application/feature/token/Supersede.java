package dev.portero.application.feature.token;

import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.session.SessionEnded;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Duration;

/** Where the deployment asks for it, a new sign-in ends the session that its device had before. */
public final class Supersede {
    private final ProveOwnership ownership;
    private final Authenticate authenticate;
    private final SignOut signOut;

    Supersede(ProveOwnership ownership, Authenticate authenticate, SignOut signOut) {
        this.ownership = ownership;
        this.authenticate = authenticate;
        this.signOut = signOut;
    }

    /** Runs in the transaction of the sign-in. */
    public void end(Secret earlierToken, Client client) {
        if (ownership.reauthenticates()) {
            try {
                authenticate
                        .withoutRenewal(earlierToken, client)
                        .ifPresent(caller -> signOut.end(caller, Duration.ZERO));
            } catch (SessionEnded meanwhile) {
                // That is what was wanted.
            }
        }
    }
}
