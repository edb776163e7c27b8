package dev.portero.domain.session;

/** Random, so that a token never fits a session of another database. */
public record SessionId(long value) {
    @Override
    public String toString() {
        return Long.toString(value);
    }
}
