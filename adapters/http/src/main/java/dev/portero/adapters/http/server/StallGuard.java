package dev.portero.adapters.http.server;

import io.helidon.common.buffers.BufferData;
import io.helidon.webserver.ConnectionContext;
import io.helidon.webserver.http1.Http1Config;
import io.helidon.webserver.http1.Http1ConnectionSelector;
import io.helidon.webserver.spi.ServerConnection;
import io.helidon.webserver.spi.ServerConnectionSelector;
import java.time.Duration;
import java.util.Set;

/**
 * HTTP/1.1 on {@link ClientConnection}s, which are dropped when they stall. It must be the only protocol: with two, Helidon
 * waits without limit for the first byte.
 */
final class StallGuard implements ServerConnectionSelector {

    /** A proxy passes on the original request's target and headers, and adds its own. nginx takes 32 KB of them. */
    private static final int MAX_REQUEST_LINE = 32 * 1024;

    private static final int MAX_HEADERS = 64 * 1024;

    // The query is not validated, since browsers send characters in it that RFC 3986 does not allow.
    private final Http1ConnectionSelector http1 = Http1ConnectionSelector.builder()
            .config(Http1Config.builder()
                    .maxPrologueLength(MAX_REQUEST_LINE)
                    .maxHeadersSize(MAX_HEADERS)
                    .validatePrologue(false)
                    .build())
            .build();
    private final Duration timeout;

    private final BufferBudget budget;

    StallGuard(Duration timeout, BufferBudget budget) {
        this.timeout = timeout;
        this.budget = budget;
    }

    @Override
    public int bytesToIdentifyConnection() {
        return http1.bytesToIdentifyConnection();
    }

    @Override
    public Support supports(BufferData data) {
        return http1.supports(data);
    }

    @Override
    public Set<String> supportedApplicationProtocols() {
        return http1.supportedApplicationProtocols();
    }

    @Override
    public ServerConnection connection(ConnectionContext context) {
        return new ClientConnection(context, http1, MAX_REQUEST_LINE + MAX_HEADERS, budget, timeout);
    }
}
