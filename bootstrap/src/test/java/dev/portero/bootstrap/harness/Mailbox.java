package dev.portero.bootstrap.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.portero.application.contract.Samples;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real SMTP server on loopback, and what has reached it. */
public final class Mailbox implements AutoCloseable {
    public static final String DIGITS = "(?m)^(\\d{6})$";
    public static final String GROUPS = "(?m)^(\\w{4}-\\w{4}-\\w{4})$";

    private final int port = Samples.freePort();
    private final Map<String, Set<String>> taken = new ConcurrentHashMap<>();
    private GreenMail server;

    public Mailbox() {
        start();
    }

    public int port() {
        return port;
    }

    /** Starts empty. */
    public void start() {
        server = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        server.start();
    }

    /** Waits for the oldest unread mail that matches, and returns the pattern's group. */
    public String take(String to, String pattern) {
        return Deployment.eventually()
                .until(() -> poll(to, Pattern.compile(pattern)), Optional::isPresent)
                .orElseThrow();
    }

    public String code(String to) {
        return take(to, DIGITS);
    }

    public String token(String to, String page) {
        return take(to, "https://app.example.org/" + page + "\\?token=(\\w+)");
    }

    public String keyFile(String to) {
        return take(to, "secure-key.jw:(\\w+)");
    }

    /** Subject, text and attachment of every mail to the address so far. */
    public List<String> all(String to) {
        return List.copyOf(byId(to).values());
    }

    private synchronized Optional<String> poll(String to, Pattern pattern) {
        for (Map.Entry<String, String> mail : byId(to).entrySet()) {
            Matcher found = pattern.matcher(mail.getValue());
            if (found.find()
                    && taken.computeIfAbsent(to, address -> new HashSet<>()).add(mail.getKey())) {
                return Optional.of(found.group(found.groupCount()));
            }
        }
        return Optional.empty();
    }

    private Map<String, String> byId(String to) {
        Map<String, String> mails = new LinkedHashMap<>();
        try {
            for (MimeMessage message : server.findReceivedMessages(
                            user -> user.getEmail().equalsIgnoreCase(to), message -> true)
                    .toList()) {
                mails.put(message.getMessageID(), message.getSubject() + "\n" + text(message));
            }
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
        return mails;
    }

    private static String text(Part part) throws MessagingException, IOException {
        if (part.getContent() instanceof Multipart parts) {
            return text(parts.getBodyPart(0)) + text(parts.getBodyPart(1));
        }
        if (part.getFileName() != null) {
            return part.getFileName() + ":" + new String(part.getInputStream().readAllBytes(), UTF_8);
        }
        return part.getContentType().startsWith("text/plain")
                ? part.getContent().toString()
                : "";
    }

    @Override
    public void close() {
        server.stop();
    }
}
