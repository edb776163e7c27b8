package dev.portero.application.feature.oidc;

import dev.portero.domain.client.OAuthClient;

/** A client that has shown who it is. Only {@link ManageClients} makes one. */
public final class KnownClient {
    private final OAuthClient registered;
    private final int secretVersion;

    KnownClient(OAuthClient registered, int secretVersion) {
        this.registered = registered;
        this.secretVersion = secretVersion;
    }

    OAuthClient registered() {
        return registered;
    }

    int secretVersion() {
        return secretVersion;
    }

    String id() {
        return registered.id();
    }

    /** A public client has shown no more than its id. */
    public boolean isPublic() {
        return registered.isPublic();
    }
}
