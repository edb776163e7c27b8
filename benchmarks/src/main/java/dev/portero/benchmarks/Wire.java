package dev.portero.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;

/** Sends requests byte for byte, as no HTTP client would. */
record Wire(int port) {
    /** {@code headers} are whole lines. A body whose headers say that it is chunked is sent as it is. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Request(String method, String target, String headers, byte[] body) {
        Request with(String more) {
            return new Request(method, target, headers + more, body);
        }

        Request to(String other) {
            return new Request(method, other, headers, body);
        }

        Request carrying(String type, String text) {
            return new Request(method, target, headers + "Content-Type: " + type + "\r\n", text.getBytes(UTF_8));
        }
    }

    /** Returns the status, or 0 if the server closed the connection without one. */
    int send(Request request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(120_000);
            String length =
                    request.headers().contains("chunked") ? "" : "Content-Length: " + request.body().length + "\r\n";
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            whole.writeBytes((request.method() + " " + request.target()
                            + " HTTP/1.1\r\nHost: a\r\nConnection: close\r\n" + length + request.headers() + "\r\n")
                    .getBytes(UTF_8));
            whole.writeBytes(request.body());
            try {
                whole.writeTo(socket.getOutputStream());
                byte[] answer = socket.getInputStream().readAllBytes();
                return answer.length < 12 ? 0 : Integer.parseInt(new String(answer, 9, 3, UTF_8));
            } catch (SocketException reset) {
                return 0;
            }
        }
    }
}
