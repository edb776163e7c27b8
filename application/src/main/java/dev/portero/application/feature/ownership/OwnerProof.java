package dev.portero.application.feature.ownership;

import dev.portero.application.session.Caller;

/**
 * Shows that a caller is the account's owner, and not someone who took a token. Every use case that changes a sign-in
 * method takes one, and only {@link ProveOwnership} makes them, so a route that forgets to ask does not compile.
 */
public final class OwnerProof
        implements ProveOwnership.ByPassword, ProveOwnership.ByRecentSignIn, ProveOwnership.ByOpaqueToken {
    private final Caller caller;

    OwnerProof(Caller caller) {
        this.caller = caller;
    }

    public Caller caller() {
        return caller;
    }
}
