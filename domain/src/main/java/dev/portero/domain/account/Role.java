package dev.portero.domain.account;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import dev.portero.domain.value.Typed;
import java.util.Locale;
import java.util.regex.Pattern;

/** A type of user. Portero itself gives meaning to {@code admin} alone. */
public record Role(String name) {
    private static final Pattern FORM = Pattern.compile("[a-z][a-z0-9_-]{0,39}");

    public static final Role USER = new Role("user");
    public static final Role ADMIN = new Role("admin");

    public Role {
        name = Typed.trim(name).toLowerCase(Locale.ROOT);
        if (!FORM.matcher(name).matches()) {
            throw new InvalidValue(Flaw.MALFORMED, "a role is a letter and up to 39 more letters, digits, _ or -");
        }
    }
}
