package dev.portero.adapters.http.server;

import dev.portero.domain.account.Language;
import dev.portero.domain.session.Client;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.ServerRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out who sent a request. */
final class Clients {
    private static final int MAX_HEADER_LENGTH = 255;
    private static final List<String> LANGUAGES =
            Stream.of(Language.values()).map(Language::tag).toList();
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cntrl}");

    private final TrustedProxies proxies;

    Clients(TrustedProxies proxies) {
        this.proxies = proxies;
    }

    Client of(ServerRequest request) {
        return new Client(
                addressOf(request),
                CONTROLS.matcher(header(request, HeaderNames.USER_AGENT)).replaceAll(" "),
                language(header(request, HeaderNames.ACCEPT_LANGUAGE)));
    }

    String addressOf(ServerRequest request) {
        InetAddress peer = ((InetSocketAddress) request.remotePeer().address()).getAddress();
        return proxies.clientOf(peer, request.headers().all(HeaderNames.X_FORWARDED_FOR, List::of));
    }

    private static String header(ServerRequest request, HeaderName name) {
        String value = request.headers().first(name).orElse("");
        return value.substring(0, Math.min(value.length(), MAX_HEADER_LENGTH));
    }

    private static @Nullable Language language(String accepted) {
        if (accepted.isEmpty()) {
            return null;
        }
        try {
            String tag = Locale.lookupTag(Locale.LanguageRange.parse(accepted), LANGUAGES);
            return tag == null ? null : Language.parse(tag);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return null;
        }
    }
}
