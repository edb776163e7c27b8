package dev.portero.adapters.http.server;

import static java.util.Objects.requireNonNullElse;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The proxies whose {@code X-Forwarded-For} is believed. Nothing here asks DNS. */
public final class TrustedProxies {
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::\\d+)?|([\\d.]+):\\d+");

    /** Room for twenty IPv6 addresses. */
    private static final int MAX_READ_LENGTH = 1024;

    private final List<IPAddress> ranges;

    private TrustedProxies(List<IPAddress> ranges) {
        this.ranges = ranges;
    }

    public static TrustedProxies parse(List<String> ranges) {
        return new TrustedProxies(ranges.stream()
                .map(range -> address(range)
                        .orElseThrow(() ->
                                new IllegalArgumentException("must list IP addresses or ranges such as 10.0.0.0/8")))
                .map(range -> range.isPrefixed() ? range.toPrefixBlock() : range)
                .toList());
    }

    /** Walks back from the peer, and stops at the first hop that is no trusted proxy: what lies beyond may be made up. */
    String clientOf(InetAddress peer, List<String> forwardedFor) {
        String scoped = peer.getHostAddress();
        String client = scoped.indexOf('%') < 0 ? scoped : scoped.substring(0, scoped.indexOf('%'));
        if (ranges.isEmpty() || forwardedFor.isEmpty()) {
            return client;
        }
        for (String hop : nearestHops(forwardedFor)) {
            if (!isTrusted(client)) {
                break;
            }
            Matcher withPort = WITH_PORT.matcher(hop.strip());
            Optional<IPAddress> next = address(
                            withPort.matches() ? requireNonNullElse(withPort.group(1), withPort.group(2)) : hop.strip())
                    .filter(address -> !address.isMultiple() && !address.isPrefixed());
            if (next.isEmpty()) {
                break;
            }
            client = next.get().toInetAddress().getHostAddress();
        }
        return client;
    }

    /** Only the end of the header is read, since the client writes its start. */
    private static List<String> nearestHops(List<String> forwardedFor) {
        String all = String.join(",", forwardedFor);
        List<String> hops = List.of(
                all.substring(Math.max(0, all.length() - MAX_READ_LENGTH)).split(",", -1));
        return hops.subList(all.length() > MAX_READ_LENGTH ? 1 : 0, hops.size()).reversed();
    }

    /** What the limit counts by: an IPv4 address, or the /64 that one IPv6 subscriber has. */
    static String networkOf(String client) {
        String[] groups = client.split(":", -1);
        return groups.length < 8 ? client : String.join(":", Arrays.copyOf(groups, 4)) + "::/64";
    }

    private boolean isTrusted(String client) {
        return address(client)
                .filter(address -> ranges.stream().anyMatch(range -> range.contains(address)))
                .isPresent();
    }

    private static Optional<IPAddress> address(String text) {
        return text.isEmpty() || text.contains("%")
                ? Optional.empty()
                : Optional.ofNullable(new IPAddressString(text).getAddress());
    }
}
