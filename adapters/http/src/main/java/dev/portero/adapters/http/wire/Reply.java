package dev.portero.adapters.http.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.value.Secret;
import java.io.OutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.node.ObjectNode;

/** An answer, before it is sent. */
public record Reply(int status, Map<String, String> headers, Body body) {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String JSON = "application/json";

    public sealed interface Body {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Whole(byte[] bytes) implements Body {}

    public record Streamed(Consumer<OutputStream> writer) implements Body {}

    public static Reply json(int status, JsonNode body) {
        return of(status, JSON, Json.MAPPER.writeValueAsBytes(body));
    }

    public static Reply ok(JsonNode body) {
        return json(200, body);
    }

    public static Reply message(int status, String text) {
        return json(status, Json.message(text));
    }

    public static Reply of(int status, String contentType, byte[] body) {
        return new Reply(status, Map.of(CONTENT_TYPE, contentType), new Whole(body));
    }

    public static Reply empty(int status) {
        return empty(status, Map.of());
    }

    public static Reply empty(int status, Map<String, String> headers) {
        return new Reply(status, headers, new Whole(new byte[0]));
    }

    public static Reply redirect(String url) {
        return empty(302, Map.of("Location", url, "Referrer-Policy", "no-referrer"));
    }

    public static Reply keyFile(Secret key) {
        return of(200, "application/octet-stream", key.reveal().getBytes(US_ASCII))
                .header("Content-Disposition", "attachment; filename=\"" + KeyFile.FILE_NAME + "\"");
    }

    /** A JSON array that is written as its items are read. */
    public static Reply array(Stream<? extends JsonNode> items) {
        return streamed(generator -> writeArray(items, generator));
    }

    /** A JSON object with these fields, and then a field for each list, which is written as its items are read. */
    public static Reply object(ObjectNode fields, List<Map.Entry<String, Stream<ObjectNode>>> lists) {
        return streamed(generator -> {
            generator.writeStartObject();
            fields.forEachEntry(generator::writePOJOProperty);
            lists.forEach(list -> writeArray(list.getValue(), generator.writeName(list.getKey())));
            generator.writeEndObject();
        });
    }

    private static void writeArray(Stream<? extends JsonNode> items, JsonGenerator generator) {
        generator.writeStartArray();
        items.forEach(generator::writePOJO);
        generator.writeEndArray();
    }

    private static Reply streamed(Consumer<JsonGenerator> writer) {
        return new Reply(200, Map.of(CONTENT_TYPE, JSON), new Streamed(out -> {
            // Not closed on a failure, so that a list which was cut short is not valid JSON.
            JsonGenerator generator = Json.MAPPER
                    .writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .createGenerator(out);
            writer.accept(generator);
            generator.close();
        }));
    }

    public Reply header(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(name, value);
        return new Reply(status, all, body);
    }

    public Reply retryAfter(Duration wait) {
        return header("Retry-After", Long.toString(Json.seconds(wait)));
    }

    public Reply bearer(IssuedTokens grant) {
        return header("Authorization", "Bearer " + grant.token().reveal());
    }
}
