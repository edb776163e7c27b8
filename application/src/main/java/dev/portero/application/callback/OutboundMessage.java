package dev.portero.application.callback;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/** A message for one receiver of some kind. {@code topic} says what it is about, and holds nothing personal. */
public record OutboundMessage(Kind kind, String receiver, String topic, Map<String, String> content) {
    /** The names are stored. */
    public enum Kind {
        LOGOUT,
        WEBHOOK;

        /** The names of its content, in the order in which schema 8 sealed that without them. */
        List<String> fields() {
            return this == LOGOUT ? List.of("sub", "sid") : List.of("id", "body");
        }
    }

    public String get(String field) {
        return requireNonNull(content.get(field), field);
    }

    String lane() {
        return kind + " " + receiver;
    }
}
