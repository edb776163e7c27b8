package dev.portero.bootstrap.openapi;

import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A request and its answer. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Exchange(String method, String path, byte[] sent, int status, HttpHeaders headers, String body) {
    private static final int MAX_BODY_BYTES = 64 * 1024;
    private static final JsonMapper AS_THE_SERVER_READS = new JsonMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(32).build())
            .build());

    public static Exchange of(byte[] sent, HttpResponse<String> response) {
        return new Exchange(
                response.request().method(),
                response.uri().getRawPath(),
                sent,
                response.statusCode(),
                response.headers(),
                response.body());
    }

    /** Empty where the server could not read the request's body either. */
    Optional<JsonNode> sentObject() {
        try {
            return sent.length > MAX_BODY_BYTES
                    ? Optional.empty()
                    : Optional.of(AS_THE_SERVER_READS.readTree(sent)).filter(JsonNode::isObject);
        } catch (JacksonException unreadable) {
            return Optional.empty();
        }
    }
}
