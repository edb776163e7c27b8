package dev.portero.domain.session;

import java.util.Optional;

/** One token of a session. Each successor is one generation on. */
public record TokenId(SessionId session, int generation) {
    public TokenId next() {
        return new TokenId(session, generation + 1);
    }

    @Override
    public String toString() {
        return session + "." + generation;
    }

    public static Optional<TokenId> parse(String text) {
        int dot = text.indexOf('.');
        try {
            return dot < 0
                    ? Optional.empty()
                    : Optional.of(new TokenId(
                            new SessionId(Long.parseLong(text, 0, dot, 10)),
                            Integer.parseInt(text.substring(dot + 1))));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
