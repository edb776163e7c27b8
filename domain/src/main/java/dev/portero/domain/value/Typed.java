package dev.portero.domain.value;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Cleans and checks text as people type and paste it. */
public final class Typed {
    private Typed() {}

    /** Also strips what {@link String#strip} leaves: no-break spaces, zero-width spaces and byte-order marks. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    public static boolean isSpace(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0xFEFF
                || character == 0x200B;
    }

    /** One trimmed, non-empty line of at most {@code limit} characters, in any script. */
    public static String line(String text, int limit, String what) {
        String line = trim(text);
        if (line.isEmpty()) {
            throw new InvalidValue(Flaw.MISSING, what + " is empty");
        }
        if (length(line) > limit) {
            throw new InvalidValue(Flaw.TOO_LONG, what + " is longer than " + limit + " characters");
        }
        if (line.codePoints().anyMatch(Character::isISOControl) || !isWellFormed(line)) {
            throw new InvalidValue(Flaw.MALFORMED, what + " holds a control character");
        }
        return line;
    }

    /** Half of a surrogate pair has no UTF-8 form, so it would be stored or hashed as another character. */
    public static boolean isWellFormed(String text) {
        return text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** An ISO 8601 time with its offset, or a date, which means its start in UTC. */
    public static Instant time(String text) {
        try {
            if (text.matches("\\d{4}-.*")) {
                return text.contains("T")
                        ? OffsetDateTime.parse(text).toInstant()
                        : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
        } catch (DateTimeException e) {
            // Refused below, like any other text.
        }
        throw new InvalidValue(Flaw.MALFORMED, "a time is written like 2026-01-31 or 2026-01-31T09:00:00Z");
    }
}
