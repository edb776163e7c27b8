package dev.portero.adapters.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.value.Secret;
import java.net.URLDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where Redis is, and how to sign in to it. */
public record RedisAddress(
        String host,
        int port,
        int database,
        boolean tls,
        @Nullable String user,
        @Nullable Secret password) {
    private static final int USUAL_PORT = 6379;
    private static final Pattern FORM = Pattern.compile(
            "(rediss?)://(?:(?:([^:@]*):)?(.*)@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?(?:/(\\d{0,4}))?");

    public static RedisAddress parse(String text) {
        Matcher url = FORM.matcher(text.strip());
        if (!url.matches()) {
            throw new IllegalArgumentException(
                    "must be like redis://[[user]:password@]host[:port][/database], or rediss:// for TLS");
        }
        String password = decoded(url.group(3));
        return new RedisAddress(
                url.group(4),
                number(url.group(5), USUAL_PORT),
                number(url.group(6), 0),
                url.group(1).equals("rediss"),
                decoded(url.group(2)),
                password == null ? null : new Secret(password));
    }

    private static int number(@Nullable String digits, int otherwise) {
        return digits == null || digits.isEmpty() ? otherwise : Integer.parseInt(digits);
    }

    private static @Nullable String decoded(@Nullable String part) {
        try {
            return part == null || part.isEmpty() ? null : URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException quotesThePassword) {
            throw new IllegalArgumentException("must write % in a password as %25", quotesThePassword);
        }
    }
}
