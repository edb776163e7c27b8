package dev.portero.adapters.http.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustedProxiesTest {
    private final TrustedProxies proxies = TrustedProxies.parse(List.of("127.0.0.1", "10.0.0.0/8", "fd00::/8"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.9 | 198.51.100.1 | 192.0.2.9
            127.0.0.1 | 198.51.100.1 | 198.51.100.1
            127.0.0.1 | 203.0.113.5, 198.51.100.1, 10.2.3.4 | 198.51.100.1
            127.0.0.1 | 198.51.100.1:4711 | 198.51.100.1
            fd00::1 | [2001:db8::1]:443 | 2001:db8:0:0:0:0:0:1
            127.0.0.1 | 198.51.100.1, example.org | 127.0.0.1
            127.0.0.1 | * | 127.0.0.1
            127.0.0.1 | '' | 127.0.0.1
            """)
    void believesOnlyWhatTrustedProxiesAdded(String peer, String forwardedFor, String client)
            throws UnknownHostException {
        assertThat(proxies.clientOf(InetAddress.getByName(peer), List.of(forwardedFor)))
                .isEqualTo(client);
    }

    @Test
    void anIpv6SubscriberCountsAsOne() {
        assertThat(TrustedProxies.networkOf("2001:db8:0:1:a:b:c:d")).isEqualTo("2001:db8:0:1::/64");
        assertThat(TrustedProxies.networkOf("192.0.2.1")).isEqualTo("192.0.2.1");
    }

    @Test
    void onlyTheEndOfALongHeaderIsReadAndNoHopIsCutInTwo() {
        TrustedProxies proxies = TrustedProxies.parse(List.of("127.0.0.1"));
        InetAddress peer = InetAddress.getLoopbackAddress();

        assertThat(proxies.clientOf(peer, List.of("x,".repeat(30_000) + "198.51.100.7")))
                .isEqualTo("198.51.100.7");
        assertThat(proxies.clientOf(peer, List.of("198.51.100.7" + " ".repeat(3) + ",127.0.0.1".repeat(101))))
                .isEqualTo("127.0.0.1");
    }
}
