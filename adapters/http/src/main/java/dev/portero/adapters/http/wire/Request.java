package dev.portero.adapters.http.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.InvalidValue;
import io.helidon.webserver.http.ServerRequest;
import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A request as the routes see it. */
public final class Request {
    private final ServerRequest source;
    private final byte[] body;
    private final Client client;
    private @Nullable JsonNode json;

    public Request(ServerRequest source, byte[] body, Client client) {
        this.source = source;
        this.body = body;
        this.client = client;
    }

    public Client client() {
        return client;
    }

    /** The fields of the JSON body. No body at all is an object without fields. */
    public Fields fields() {
        if (json == null) {
            json = parse();
        }
        return new Fields(json);
    }

    /** The account that {@code {id}} names. What is not an id names nothing. */
    public AccountId accountId() {
        try {
            return AccountId.parse(source.path().pathParameters().get("id"));
        } catch (InvalidValue e) {
            throw new Faulted(Fault.NOT_FOUND);
        }
    }

    /** The rest of the path as a field. It is read raw, since Helidon splits a parameter at %2F and cuts it at ;. */
    public Fields pathAfter(String prefix, String name) {
        String raw = source.prologue().uriPath().rawPath();
        if (!raw.startsWith(prefix)) {
            throw new Faulted(Fault.NOT_FOUND);
        }
        try {
            return new Fields(Json.object()
                    .put(name, URLDecoder.decode(raw.substring(prefix.length()).replace("+", "%2B"), UTF_8)));
        } catch (IllegalArgumentException e) {
            throw new InvalidFields(name, FieldError.Cause.MALFORMED);
        }
    }

    private JsonNode parse() {
        try {
            JsonNode parsed = Json.MAPPER.readTree(body);
            if (parsed.isMissingNode()) {
                return Json.object();
            }
            if (!parsed.isObject()) {
                throw new Faulted(Fault.MALFORMED_BODY);
            }
            return parsed;
        } catch (JacksonException e) {
            throw new Faulted(Fault.MALFORMED_BODY);
        }
    }
}
