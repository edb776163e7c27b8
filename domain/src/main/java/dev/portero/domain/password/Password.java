package dev.portero.domain.password;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import dev.portero.domain.value.Typed;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;

/** A password exactly as it was typed. Any such text may be tried; {@link #requireSettable} guards new ones. */
public record Password(String typed) {
    public static final int MIN_LENGTH = 8;
    public static final int MAX_LENGTH = 256;

    /**
     * Sorting combining marks takes time that grows with the square of their number. A character has at most three, so no
     * password that can be set has more than this.
     */
    private static final int MAX_MARKS = 1024;

    public Password {
        if (typed.isEmpty()) {
            throw new InvalidValue(Flaw.MISSING, "the password is empty");
        }
        if (!Typed.isWellFormed(typed)) {
            throw new InvalidValue(Flaw.MALFORMED, "the password is not valid Unicode");
        }
    }

    /** NFC, so that an accent is the same from every keyboard. Nothing is trimmed or cut. */
    public String normalized() {
        return typed.codePoints().filter(Password::isMark).count() > MAX_MARKS
                ? typed
                : Normalizer.normalize(typed, Normalizer.Form.NFC);
    }

    private static boolean isMark(int point) {
        int type = Character.getType(point);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    void requireSettable(Predicate<String> isCommon) {
        String text = normalized();
        int length = Typed.length(text);
        if (length < MIN_LENGTH || length > MAX_LENGTH) {
            throw new InvalidValue(
                    Flaw.PASSWORD_LENGTH, "the password must have " + MIN_LENGTH + " to " + MAX_LENGTH + " characters");
        }
        if (isCommon.test(text.toLowerCase(Locale.ROOT))) {
            throw new InvalidValue(Flaw.PASSWORD_TOO_COMMON, "the password is too common");
        }
    }

    @Override
    public String toString() {
        return "Password[hidden]";
    }
}
