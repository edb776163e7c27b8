package dev.portero.domain.account;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;

/** Never given twice, since tokens and other services' tables refer to it. */
public record AccountId(long value) {
    /** The largest integer that a JavaScript client reads exactly. */
    private static final long MAX = (1L << 53) - 1;

    public AccountId {
        if (value < 1 || value > MAX) {
            throw malformed();
        }
    }

    public static AccountId parse(String text) {
        try {
            return new AccountId(Long.parseLong(text));
        } catch (NumberFormatException e) {
            throw malformed();
        }
    }

    private static InvalidValue malformed() {
        return new InvalidValue(Flaw.MALFORMED, "an account id is a whole number from 1 to " + MAX);
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
