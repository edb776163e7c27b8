package dev.portero.adapters.http.server;

import io.helidon.common.buffers.DataReader;
import io.helidon.common.buffers.DataWriter;
import io.helidon.common.socket.PeerInfo;
import io.helidon.webserver.ConnectionContext;
import io.helidon.webserver.ListenerContext;
import io.helidon.webserver.Router;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;

/**
 * Presents a connection that begins with an HTTP/1.0 request, which Helidon refuses, as one HTTP/1.1 request that asks
 * to close. A bare nginx {@code proxy_pass} and HAProxy's health check send those. Other connections pass unchanged.
 */
final class Http10 implements ConnectionContext {
    private static final String VERSION = " HTTP/1.0";
    private static final int CRLF = 2;

    private final ConnectionContext connection;
    private final Supplier<byte[]> received;
    private final DataReader source;
    private final DataReader translated = DataReader.create(this::next);
    private final int maxHead;
    private boolean begun;
    private boolean inUse;

    Http10(ConnectionContext connection, Supplier<byte[]> received, int maxHead) {
        this.connection = connection;
        this.received = received;
        this.source = DataReader.create(received);
        this.maxHead = maxHead;
    }

    /** Whether the client spoke HTTP/1.0, and so cannot read a chunked answer. */
    boolean isInUse() {
        return inUse;
    }

    private byte[] next() {
        if (!begun) {
            begun = true;
            inUse = beginsWithHttp10();
            if (inUse) {
                return head();
            }
        }
        return source.available() > 0 ? source.readBytes(source.available()) : received.get();
    }

    private boolean beginsWithHttp10() {
        int end = source.findNewLine(maxHead);
        return end < maxHead
                && source.getBuffer(end)
                        .readString(end, StandardCharsets.ISO_8859_1)
                        .endsWith(VERSION);
    }

    /** A head that is too long is passed on as far as it was read, for Helidon to refuse. */
    private byte[] head() {
        String first = line();
        StringBuilder head = new StringBuilder(first.substring(0, first.length() - VERSION.length()))
                .append(" HTTP/1.1\r\nConnection: close\r\nVia: 1.0 portero\r\n");
        boolean hasHost = false;
        while (head.length() < maxHead && source.findNewLine(maxHead) < maxHead) {
            String header = line();
            if (header.isEmpty()) {
                head.append(hasHost ? "\r\n" : "Host: unnamed\r\n\r\n");
                break;
            }
            String name = header.substring(0, Math.max(0, header.indexOf(':'))).toLowerCase(Locale.ROOT);
            hasHost |= name.equals("host");
            if (!name.equals("connection") && !name.equals("expect")) {
                head.append(header).append("\r\n");
            }
        }
        return head.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private String line() {
        String line = new String(source.readBytes(source.findNewLine(maxHead)), StandardCharsets.ISO_8859_1);
        source.skip(CRLF);
        return line;
    }

    @Override
    public DataReader dataReader() {
        return translated;
    }

    @Override
    public ListenerContext listenerContext() {
        return connection.listenerContext();
    }

    @Override
    public ExecutorService executor() {
        return connection.executor();
    }

    @Override
    public DataWriter dataWriter() {
        return connection.dataWriter();
    }

    @Override
    public Router router() {
        return connection.router();
    }

    @Override
    public PeerInfo remotePeer() {
        return connection.remotePeer();
    }

    @Override
    public PeerInfo localPeer() {
        return connection.localPeer();
    }

    @Override
    public boolean isSecure() {
        return connection.isSecure();
    }

    @Override
    public String socketId() {
        return connection.socketId();
    }

    @Override
    public String childSocketId() {
        return connection.childSocketId();
    }
}
