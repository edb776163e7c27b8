package dev.portero.adapters.http.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import io.helidon.webserver.http.ServerRequest;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A request as the routes see it. */
public final class Request {
    private static final String BEARER = "bearer ";

    private final ServerRequest source;
    private final byte[] body;
    private final Client client;
    private final boolean takesForms;
    private @Nullable JsonNode json;

    public Request(ServerRequest source, byte[] body, boolean takesForms, Client client) {
        this.source = source;
        this.body = body;
        this.takesForms = takesForms;
        this.client = client;
    }

    public Client client() {
        return client;
    }

    /** The fields of the body. No body at all is an object without fields. */
    public Fields fields() {
        if (json == null) {
            json = header("Content-Type")
                    .filter(type -> takesForms)
                    .flatMap(type -> Forms.read(type, body))
                    .orElseGet(this::parse);
        }
        return new Fields(json);
    }

    /** The query's parameters as fields. */
    public Fields query() {
        Counts.ofParameters(source.query().rawValue());
        ObjectNode parameters = Json.object();
        try {
            source.query()
                    .names()
                    .forEach(name -> parameters.put(
                            name, source.query().all(name).stream().findFirst().orElse("")));
        } catch (IllegalArgumentException e) {
            throw new Faulted(Fault.BAD_REQUEST);
        }
        return new Fields(parameters);
    }

    public Optional<String> header(String name) {
        return source.headers().first(KnownHeaders.named(name));
    }

    /** The comma-separated items of every line with this name. */
    public List<String> headerItems(String name) {
        List<String> lines = source.headers().all(KnownHeaders.named(name), List::of);
        return lines.isEmpty()
                ? lines
                : lines.stream().flatMap(line -> Stream.of(line.split(",", -1))).toList();
    }

    /** The form-encoded text of the query, or of the body of a POST, for a library to parse. */
    public String encodedParameters() {
        return Counts.ofParameters(
                source.prologue().method().equals(Method.POST)
                        ? new String(body, UTF_8)
                        : source.query().rawValue());
    }

    /** Empty also if there are several of this name, since a neighbouring host may have planted one. */
    public Optional<Secret> cookie(String name) {
        List<String> values = source.headers().all(HeaderNames.COOKIE, List::of).stream()
                .flatMap(header -> Stream.of(header.split(";", -1)))
                .map(String::strip)
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .toList();
        return values.size() == 1 && values.getFirst().matches("[\\w-]+")
                ? Optional.of(new Secret(values.getFirst()))
                : Optional.empty();
    }

    public Optional<Secret> bearerToken() {
        return source.headers()
                .first(HeaderNames.AUTHORIZATION)
                .map(String::strip)
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> new Secret(header.substring(BEARER.length()).strip()));
    }

    public AccountId accountId() {
        return id(AccountId::parse);
    }

    /** What {@code {id}} in the path names. What the parser refuses names nothing. */
    public <T> T id(Function<String, T> parser) {
        return parameter("id", parser);
    }

    public <T> T parameter(String name, Function<String, T> parser) {
        try {
            return parser.apply(source.path().pathParameters().get(name));
        } catch (IllegalArgumentException e) {
            throw new Faulted(Fault.NOT_FOUND);
        }
    }

    /** The rest of the path as a field. It is read raw, since Helidon splits a parameter at %2F and cuts it at ;. */
    public Fields pathAfter(String prefix, String name) {
        String raw = source.prologue().uriPath().rawPath().replaceFirst("(?<=[^/])/$", "");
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
