package dev.portero.adapters.http.wire;

import dev.portero.domain.account.Language;

/** A message in each language. */
public record Words(String english, String spanish) {
    public String in(Language language) {
        return switch (language) {
            case ENGLISH -> english;
            case SPANISH -> spanish;
        };
    }
}
