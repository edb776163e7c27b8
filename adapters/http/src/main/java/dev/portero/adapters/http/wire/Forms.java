package dev.portero.adapters.http.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.value.Typed;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a form-encoded or multipart body as a JSON object of strings. A file counts as its text, and the last of a name holds. */
final class Forms {
    private Forms() {}

    /** Empty if the body is no form. Clients such as curl call JSON a form unless they are told otherwise. */
    static Optional<JsonNode> read(String contentType, byte[] body) {
        String type = contentType.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        boolean multipart = type.equals("multipart/form-data");
        if ((!multipart && !type.equals("application/x-www-form-urlencoded"))
                || body.length == 0
                || Typed.trim(new String(body, UTF_8)).startsWith("{")) {
            return Optional.empty();
        }
        try {
            return Optional.of(multipart ? parts(contentType, body) : pairs(body));
        } catch (IOException | MessagingException | IllegalArgumentException e) {
            throw new Faulted(Fault.MALFORMED_BODY);
        }
    }

    private static JsonNode pairs(byte[] body) throws CharacterCodingException {
        ObjectNode fields = Json.object();
        for (String pair : Counts.ofParameters(new String(body, StandardCharsets.ISO_8859_1))
                .split("&", -1)) {
            String[] halves = pair.split("=", 2);
            fields.put(unescaped(halves[0]), halves.length == 2 ? unescaped(halves[1]) : "");
        }
        return fields;
    }

    /** By way of bytes, since URLDecoder would replace what is not UTF-8 and so change a password. */
    private static String unescaped(String text) throws CharacterCodingException {
        return utf8(URLDecoder.decode(text, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static JsonNode parts(String contentType, byte[] body) throws IOException, MessagingException {
        MimeMultipart parts = new MimeMultipart(new ByteArrayDataSource(body, contentType));
        if (!parts.isComplete()) {
            throw new MessagingException("the last boundary is missing");
        }
        ObjectNode fields = Json.object();
        for (int i = 0; i < parts.getCount(); i++) {
            MimeBodyPart part = (MimeBodyPart) parts.getBodyPart(i);
            String disposition = part.getHeader("Content-Disposition", null);
            String name = disposition == null ? null : new ContentDisposition(disposition).getParameter("name");
            byte[] content = part.getRawInputStream().readAllBytes();
            if (name != null) {
                // A file that no route asks for, such as a picture, need not be text.
                fields.put(name, part.getFileName() == null ? utf8(content) : new String(content, UTF_8));
            }
        }
        return fields;
    }

    private static String utf8(byte[] bytes) throws CharacterCodingException {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }
}
