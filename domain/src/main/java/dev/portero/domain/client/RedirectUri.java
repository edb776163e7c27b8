package dev.portero.domain.client;

import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A registered address that a browser may be sent to. */
public record RedirectUri(String text) {
    private static final int MAX_LENGTH = 1024;
    private static final Pattern CHARACTERS = Pattern.compile("[\\w.~:/?\\[\\]@!$&'()+,;=%-]+");
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");
    private static final Pattern LOOPBACK =
            Pattern.compile("(http://(?:127\\.0\\.0\\.1|\\[::1]|localhost))(?::\\d{1,5})?([/?].*)?");
    private static final Pattern ELSEWHERE = Pattern.compile(
            "https://[^/?@]+([/?].*)?|(?!(https?|javascript|vbscript|data|blob|file|ftp|wss?):)[a-z][a-z0-9+.-]*:/.*");

    public RedirectUri {
        if (!isWellFormed(text)
                || !(LOOPBACK.matcher(text).matches() || ELSEWHERE.matcher(text).matches())) {
            throw new InvalidValue(
                    Flaw.MALFORMED,
                    "a redirect URI is a whole https URL, an http URL on loopback or an app's own scheme, without a fragment or a wildcard");
        }
    }

    static boolean isWellFormed(String uri) {
        return uri.length() <= MAX_LENGTH
                && CHARACTERS.matcher(uri).matches()
                && !BROKEN_ESCAPE.matcher(uri).find();
    }

    /** Character for character, but for the port on loopback, which a native app cannot know beforehand. */
    public boolean matches(String asked) {
        return asked.length() <= MAX_LENGTH + ":65535".length()
                && withoutLoopbackPort(text).equals(withoutLoopbackPort(asked));
    }

    private static String withoutLoopbackPort(String uri) {
        Matcher parts = LOOPBACK.matcher(uri);
        return parts.matches() ? parts.group(1) + Objects.toString(parts.group(2), "") : uri;
    }
}
