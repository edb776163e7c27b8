package dev.portero.adapters.http.wire;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The pages that a browser may be sent back to with a code: those of the origins that are named in full, and those under the given URLs. */
public record OwnPages(Origins origins, List<String> roots) {
    private static final int MAX_LENGTH = 1024;

    /** A browser would climb out of a root by these, and Portero's own routes would hand the code on. */
    private static final Pattern DETOUR = Pattern.compile("(?i).*(/(\\.|%2e){1,2}(/.*)?|%2f.*|%5c.*|;.*)");

    /** The URL in ASCII, if it is one of them. */
    public Optional<String> accept(String text) {
        // Before the conversion, which normalises.
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        URI url;
        try {
            url = new URI(new URI(text).toASCIIString());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
        boolean plain = url.toString().length() <= MAX_LENGTH
                && url.getScheme() != null
                && url.getHost() != null
                && url.getRawUserInfo() == null
                && !DETOUR.matcher(url.getRawPath()).matches()
                && !url.getPath().replaceAll("/+", "/").contains("/v1/providers/");
        return Optional.of(url.toString())
                .filter(ascii -> plain
                        && (origins.mayReceiveCodes(Origins.of(url))
                                || roots.stream().anyMatch(root -> isUnder(URI.create(root), url))));
    }

    private static boolean isUnder(URI root, URI url) {
        return Origins.of(root).equals(Origins.of(url))
                && (url.getRawPath() + "/").startsWith(root.getRawPath().replaceFirst("/?$", "/"));
    }
}
