package dev.portero.domain.session;

/** One token of a session. Each successor is one generation on. */
public record TokenId(SessionId session, int generation) {
    public TokenId next() {
        return new TokenId(session, generation + 1);
    }

    @Override
    public String toString() {
        return session + "." + generation;
    }
}
