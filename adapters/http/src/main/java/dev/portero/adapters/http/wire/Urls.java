package dev.portero.adapters.http.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.feature.oidc.Redirect;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds to the query of a URL. */
public final class Urls {
    private Urls() {}

    public static String of(Redirect redirect) {
        return with(redirect.url(), redirect.parameters(), redirect.parameters().keySet());
    }

    /** The parameters go before any fragment, in place of those with one of the {@code replaced} names. */
    public static String with(String url, Map<String, String> parameters, Set<String> replaced) {
        String[] fragment = url.split("#", 2);
        String[] query = fragment[0].split("\\?", 2);
        Stream<String> kept = Stream.of(query)
                .skip(1)
                .flatMap(pairs -> Stream.of(pairs.split("&", -1)))
                .filter(pair -> !pair.isEmpty() && !replaced.contains(URLDecoder.decode(pair.split("=", 2)[0], UTF_8)));
        Stream<String> added = parameters.entrySet().stream()
                .map(pair -> pair.getKey() + "="
                        + URLEncoder.encode(pair.getValue(), UTF_8).replace("+", "%20"));
        String all = Stream.concat(kept, added).collect(Collectors.joining("&"));
        return query[0] + (all.isEmpty() ? "" : "?" + all) + (fragment.length == 2 ? "#" + fragment[1] : "");
    }
}
