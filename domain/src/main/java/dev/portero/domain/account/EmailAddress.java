package dev.portero.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import dev.portero.domain.value.Typed;
import java.net.IDN;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A trimmed, lower-case address. Two are equal when they name one mailbox, however its domain is spelled. */
public final class EmailAddress {
    private static final int MAX_BYTES = 254;
    private static final int MAX_LOCAL_BYTES = 64;
    private static final String ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
    private static final Pattern LOCAL_PART = Pattern.compile(ATOM + "(\\." + ATOM + ")*");

    private final String text;
    private final String canonical;

    private EmailAddress(String text, String canonical) {
        this.text = text;
        this.canonical = canonical;
    }

    public static EmailAddress parse(String typed) {
        String text = Normalizer.normalize(
                Typed.line(typed, MAX_BYTES, "the address").toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
        int at = text.indexOf('@');
        if (at < 0 || !LOCAL_PART.matcher(text.substring(0, at)).matches()) {
            throw malformed();
        }
        String local = text.substring(0, at);
        String canonical = local + "@" + asciiDomain(text.substring(at + 1));
        if (local.getBytes(UTF_8).length > MAX_LOCAL_BYTES || canonical.getBytes(UTF_8).length > MAX_BYTES) {
            throw new InvalidValue(Flaw.TOO_LONG, "the address is longer than mail servers accept");
        }
        return new EmailAddress(text, canonical);
    }

    /** An address that was parsed before it was stored. */
    public static EmailAddress stored(String text, String canonical) {
        return new EmailAddress(text, canonical);
    }

    private static String asciiDomain(String domain) {
        String ascii;
        try {
            ascii = IDN.toASCII(domain, IDN.USE_STD3_ASCII_RULES | IDN.ALLOW_UNASSIGNED);
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        if (!ascii.contains(".") || ascii.endsWith(".")) {
            throw malformed();
        }
        return ascii.toLowerCase(Locale.ROOT);
    }

    private static InvalidValue malformed() {
        return new InvalidValue(Flaw.MALFORMED, "the address is not of the form name@example.org");
    }

    /** With the domain in ASCII: the form that is compared, and that mail goes to. */
    public String canonical() {
        return canonical;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmailAddress address && canonical.equals(address.canonical);
    }

    @Override
    public int hashCode() {
        return canonical.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
