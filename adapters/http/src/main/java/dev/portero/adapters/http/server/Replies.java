package dev.portero.adapters.http.server;

import dev.portero.adapters.http.wire.KnownHeaders;
import dev.portero.adapters.http.wire.Reply;
import io.helidon.http.Header;
import io.helidon.http.HeaderNames;
import io.helidon.http.HeaderValues;
import io.helidon.http.Method;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.OutputStream;
import java.util.function.Consumer;

/** Puts a reply on the wire. */
final class Replies {
    private static final Header NO_STORE = HeaderValues.createCached(HeaderNames.CACHE_CONTROL, "no-store");
    private static final Header NO_SNIFFING = HeaderValues.createCached("X-Content-Type-Options", "nosniff");

    private Replies() {}

    static void send(Reply reply, ServerRequest request, ServerResponse response) {
        // Nearly every answer holds a credential or personal data, so not caching is the default.
        response.status(reply.status()).header(NO_STORE).header(NO_SNIFFING);
        reply.headers().forEach((name, value) -> response.header(KnownHeaders.named(name), value));
        ClientConnection connection = ClientConnection.current();
        if (request.headers().containsToken(HeaderValues.CONNECTION_CLOSE)
                || response.headers().containsToken(HeaderValues.CONNECTION_CLOSE)) {
            connection.closeAfterThisRequest();
        }
        boolean headOnly = request.prologue().method().equals(Method.HEAD);
        switch (reply.body()) {
            case Reply.Whole(byte[] bytes) when bytes.length == 0 -> connection.send(response::send);
            case Reply.Whole(byte[] bytes)
            when headOnly -> {
                response.contentLength(bytes.length);
                connection.send(response::send);
            }
            case Reply.Whole(byte[] bytes) -> {
                // Helidon copies it.
                connection.hold(2L * bytes.length);
                connection.send(() -> response.send(bytes));
            }
            case Reply.Streamed unsent when headOnly -> connection.send(response::send);
            case Reply.Streamed(Consumer<OutputStream> writer) -> StreamedBody.send(writer, response, connection);
        }
    }
}
