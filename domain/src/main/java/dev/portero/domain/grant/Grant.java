package dev.portero.domain.grant;

import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSecrets;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.Authentication;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** What a client may do, and for whom. */
public sealed interface Grant {
    String client();

    /**
     * A user let the client act for them. It lasts as long as the client's session.
     *
     * @param scopes a refresh may ask for fewer than were granted
     */
    record OfUser(String client, SessionId session, Set<Scope> scopes, Authentication authentication) implements Grant {

        public static OfUser of(ClientSession link, Session session) {
            return new OfUser(
                    link.client(),
                    link.id(),
                    link.scopes(),
                    new Authentication(session.account(), session.proofs(), link.authTime()));
        }

        /** Empty if that would widen it. */
        public Optional<OfUser> narrowedTo(Set<Scope> wanted) {
            return scopes.containsAll(wanted)
                    ? Optional.of(new OfUser(client, session, wanted, authentication))
                    : Optional.empty();
        }
    }

    /** A service acts in its own name. Nothing is stored, so the grant lasts as long as its secret and its role. */
    record OfService(String client, Role role, int secretVersion) implements Grant {

        public boolean isStillHeldBy(OAuthClient registered, Instant now) {
            ClientSecrets secrets = registered.secrets();
            return secrets != null
                    && secrets.isLive(secretVersion, now)
                    && role.equals(registered.terms().serviceRole());
        }
    }
}
