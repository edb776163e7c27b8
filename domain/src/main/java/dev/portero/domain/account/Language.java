package dev.portero.domain.account;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.stream.Stream;

/** The languages that Portero writes. */
public enum Language {
    ENGLISH("en"),
    SPANISH("es");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    public String tag() {
        return tag;
    }

    public static Language parse(String tag) {
        return Stream.of(values())
                .filter(language -> language.tag.equalsIgnoreCase(tag))
                .findFirst()
                .orElseThrow(() -> new InvalidValue(Flaw.MALFORMED, "the language must be en or es"));
    }
}
