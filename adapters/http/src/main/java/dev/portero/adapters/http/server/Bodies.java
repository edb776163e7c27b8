package dev.portero.adapters.http.server;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import io.helidon.http.HeaderNames;
import io.helidon.http.RequestException;
import io.helidon.http.Status;
import io.helidon.webserver.CloseConnectionException;
import io.helidon.webserver.http.ServerRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads request bodies, up to a limit. */
final class Bodies {
    static final int MAX_BYTES = 64 * 1024;

    /** Up to here an oversized body is read and dropped, so that a client which is still sending gets its 413. */
    static final long MAX_DRAINED_BYTES = 4L * 1024 * 1024;

    /** A chunk costs about the same however small it is. */
    private static final int MAX_PIECES = 4096;

    private static final int BUFFER_BYTES = 8192;

    private Bodies() {}

    static byte[] read(ServerRequest request) {
        byte[] body = request.content().hasEntity() ? take(request, MAX_BYTES + 1) : new byte[0];
        if (body.length > MAX_BYTES) {
            throw new Faulted(Fault.BODY_TOO_LARGE);
        }
        if (!ClientConnection.current().hasRoom()) {
            throw new Faulted(Fault.UNAVAILABLE);
        }
        return body;
    }

    /** For a body that nobody has read. It comes after the answer, so that closing does not reset a client that is still sending. */
    static void discard(ServerRequest request) {
        if (request.content().hasEntity()
                && !request.content().consumed()
                && !request.headers().contains(HeaderNames.EXPECT)) {
            try {
                take(request, 0);
            } catch (Faulted e) {
                throw new CloseConnectionException("the announced body never came whole", e);
            }
        }
    }

    /** Reads the whole body, and returns its start. */
    private static byte[] take(ServerRequest request, int kept) {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        long announced = request.headers().contentLength().orElse(BUFFER_BYTES);
        byte[] buffer = new byte[Math.clamp(announced, 1, BUFFER_BYTES)];
        try {
            // Not closed after a failure, since closing reads the rest.
            InputStream in = request.content().inputStream();
            for (int piece = 0; piece <= MAX_PIECES; piece++) {
                if (start.size() == kept) {
                    ClientConnection.current().startDiscarding();
                }
                int count = in.read(buffer);
                if (count < 0) {
                    in.close();
                    return start.toByteArray();
                }
                start.write(buffer, 0, Math.min(count, kept - start.size()));
            }
        } catch (RequestException e) {
            throw new Faulted(faultOf(e.status()));
        } catch (ClientConnection.Overloaded e) {
            throw new Faulted(Fault.UNAVAILABLE);
        } catch (IOException | RuntimeException e) {
            if (e instanceof CloseConnectionException || Thread.currentThread().isInterrupted()) {
                throw new CloseConnectionException("the client stalled or left", e);
            }
        }
        throw new Faulted(start.size() > MAX_BYTES ? Fault.BODY_TOO_LARGE : Fault.BAD_REQUEST);
    }

    /** For a request that Helidon itself refused. */
    static Fault faultOf(Status status) {
        return status.code() == Fault.BODY_TOO_LARGE.status() ? Fault.BODY_TOO_LARGE : Fault.BAD_REQUEST;
    }
}
