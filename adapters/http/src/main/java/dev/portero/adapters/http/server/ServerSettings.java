package dev.portero.adapters.http.server;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;

/**
 * How the server listens.
 *
 * @param clientTimeout a connection that makes no progress for this long is dropped
 * @param localOrigins whether every origin on this machine is allowed too
 */
public record ServerSettings(
        InetAddress host,
        int port,
        Duration clientTimeout,
        TrustedProxies proxies,
        List<String> origins,
        boolean localOrigins) {}
