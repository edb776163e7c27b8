package dev.portero.adapters.http.server;

import dev.portero.application.store.Unavailable;
import io.helidon.webserver.CloseConnectionException;
import io.helidon.webserver.http.ServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A body of unknown length. A short one goes out whole, and a long one as it is written. */
final class StreamedBody extends OutputStream {
    private static final Logger LOG = System.getLogger(StreamedBody.class.getName());
    private static final int MAX_WHOLE_BYTES = 32 * 1024;

    /** A page of rows, and the buffers. */
    private static final int BYTES_WHILE_STREAMING = 512 * 1024;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final ServerResponse response;
    private final ClientConnection connection;

    /** HTTP/1.0 has no chunks, so a long body is first measured in a file that only this process has open. */
    private @Nullable FileChannel file;

    private @Nullable OutputStream wire;

    private StreamedBody(ServerResponse response, ClientConnection connection) {
        this.response = response;
        this.connection = connection;
    }

    static void send(Consumer<OutputStream> writer, ServerResponse response, ClientConnection connection) {
        StreamedBody body = new StreamedBody(response, connection);
        try {
            try {
                writer.accept(body);
                body.finish();
            } finally {
                body.closeFile();
            }
        } catch (Unavailable e) {
            LOG.log(Level.WARNING, "A list was cut short: " + e.getMessage());
            throw new CloseConnectionException("the list was cut short", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(int unit) throws IOException {
        write(new byte[] {(byte) unit}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (wire != null) {
            toWire(wire, bytes, offset, length);
        } else if (file != null) {
            Channels.newOutputStream(file).write(bytes, offset, length);
            connection.noteProgress();
        } else {
            start.write(bytes, offset, length);
            if (start.size() > MAX_WHOLE_BYTES) {
                overflow();
            }
        }
    }

    private void overflow() throws IOException {
        connection.hold(BYTES_WHILE_STREAMING);
        if (connection.speaksHttp10()) {
            file = FileChannel.open(
                    Files.createTempFile("portero", ".body"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } else {
            wire = response.outputStream();
        }
        start.writeTo(this);
    }

    private void toWire(OutputStream out, byte[] bytes, int offset, int length) {
        connection.send(() -> {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        connection.noteProgress();
    }

    private void finish() throws IOException {
        if (file != null) {
            response.contentLength(file.size());
            wire = response.outputStream();
            Channels.newInputStream(file.position(0)).transferTo(this);
        }
        if (wire != null) {
            wire.close();
        } else {
            connection.send(() -> response.send(start.toByteArray()));
        }
    }

    private void closeFile() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
