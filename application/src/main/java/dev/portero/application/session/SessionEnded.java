package dev.portero.application.session;

/** The caller's session ended after its token was checked. */
public final class SessionEnded extends RuntimeException {
    public SessionEnded() {
        super("the session has ended");
    }
}
