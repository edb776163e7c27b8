package dev.portero.adapters.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;

/** Stands before GreenMail and adds what that lacks: STARTTLS, and a chosen reply to one command. */
final class SmtpFront implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final SSLContext tls;
    private final int backPort;

    final List<String> heardInTheClear = new CopyOnWriteArrayList<>();
    final List<String> answered = new CopyOnWriteArrayList<>();
    final Map<String, String> replies = new ConcurrentHashMap<>();

    SmtpFront(SSLContext tls, int backPort) throws IOException {
        this.tls = tls;
        this.backPort = backPort;
        Thread.ofVirtual().start(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    private void accept() {
        while (!listener.isClosed()) {
            try {
                Socket client = listener.accept();
                Thread.ofVirtual().start(() -> serve(client));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void serve(Socket plain) {
        try (plain;
                Socket back = new Socket(InetAddress.getLoopbackAddress(), backPort)) {
            say(plain, lines(back).readLine());
            BufferedReader clear = lines(plain);
            for (String line = clear.readLine(); !"STARTTLS".equals(line); line = clear.readLine()) {
                if (line == null) {
                    return;
                }
                heardInTheClear.add(line);
                say(plain, "250-localhost\r\n250 STARTTLS");
            }
            say(plain, "220 go ahead");
            relay(tls.getSocketFactory().createSocket(plain, null, true), back);
        } catch (IOException hungUp) {
            // The client ends the dialogue.
        }
    }

    private void relay(Socket secure, Socket back) throws IOException {
        Thread.ofVirtual().start(() -> {
            try {
                back.getInputStream().transferTo(secure.getOutputStream());
            } catch (IOException hungUp) {
                // The other direction notices too.
            }
        });
        BufferedReader commands = lines(secure);
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            String reply = replies.get(line.split(" ", 2)[0]);
            if (reply == null) {
                say(back, line);
            } else {
                answered.add(line);
                say(secure, reply);
            }
        }
    }

    private static BufferedReader lines(Socket socket) throws IOException {
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    private static void say(Socket socket, String line) throws IOException {
        socket.getOutputStream().write((line + "\r\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
