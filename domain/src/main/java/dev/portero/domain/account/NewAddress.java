package dev.portero.domain.account;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.regex.Pattern;

/**
 * Parses an address that an account is about to get. Domains are compared and mailed in their IDNA 2003 form, which for four
 * characters names another domain than today's registries do: {@code straße.example} would become {@code strasse.example}.
 * An account that has such an address already keeps it, and is still found by it.
 */
public final class NewAddress {
    private static final Pattern AMBIGUOUS_DOMAIN = Pattern.compile("@.*[ßς\\u200C\\u200D]");

    private NewAddress() {}

    public static EmailAddress parse(String typed) {
        EmailAddress address = EmailAddress.parse(typed);
        if (AMBIGUOUS_DOMAIN.matcher(address.toString()).find()) {
            throw new InvalidValue(
                    Flaw.AMBIGUOUS_DOMAIN,
                    "mail to this spelling could reach another domain; write the domain in its xn-- form");
        }
        return address;
    }

    /** For a form that sends the account's present address back, which may stay as it is. */
    public static EmailAddress parseUnless(EmailAddress present, String typed) {
        return EmailAddress.parse(typed).equals(present) ? present : parse(typed);
    }
}
