package dev.portero.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** The requests that cost parsers most. Each is made from a usual request, at a percentage of the size that is allowed. */
final class Shapes {
    static final String FORM = "application/x-www-form-urlencoded";
    private static final String JSON = "application/json";

    /** Just under the limits, which leaves room for the rest of a request. */
    private static final int BODY = 64_000;

    private static final int HEADERS = 62_000;
    private static final int TARGET = 31_000;

    record Shape(String kind, String name, IntFunction<Wire.Request> atPercent) {}

    private final Operation operation;
    private final Map<String, String> usualValues;
    private final Wire.Request usual;
    private final List<Shape> shapes = new ArrayList<>();

    private Shapes(Operation operation, Map<String, String> usualValues) {
        this.operation = operation;
        this.usualValues = usualValues;
        String path =
                operation.path().replace("providers/{id}", "providers/campus").replaceAll("\\{\\w+}", "999");
        this.usual = new Wire.Request(operation.method(), path, "", new byte[0]);
    }

    /** The usual values let a request get past its other fields, to the work that is done on the large one. */
    static List<Shape> of(Operation operation, Map<String, String> usualValues) {
        Shapes all = new Shapes(operation, usualValues);
        all.heads();
        all.targets();
        all.bodies();
        operation.fields().forEach(all::field);
        operation.parameters().forEach(all::parameter);
        return all.shapes;
    }

    private void heads() {
        Map<String, IntFunction<String>> heads = new TreeMap<>();
        heads.put("one header repeated", size -> fill("a:b\r\n", size));
        heads.put("distinct headers", size -> numbered(n -> "h" + n + ":b\r\n", size));
        heads.put("colliding headers", size -> numbered(n -> colliding(n, "a~", "b_") + ":b\r\n", size));
        heads.put("cookies", size -> "Cookie: " + fill("a=b;", size) + "\r\n");
        heads.put("hops", size -> "X-Forwarded-For: " + fill("127.0.0.1,", size) + "::1\r\n");
        heads.put("one long hop", size -> "X-Forwarded-For: " + fill("1:", size) + "\r\n");
        heads.put("languages", size -> "Accept-Language: " + fill("a-b;q=0.1,", size) + "\r\n");
        heads.put("accepted types", size -> "Accept: " + fill("a/b;q=0.1,", size) + "\r\n");
        heads.put("type parameters", size -> "Content-Type: a/b" + numbered(n -> ";p" + n + "=b", size) + "\r\n");
        heads.put("an origin", size -> "Origin: https://" + fill("a.", size) + "\r\n");
        heads.put("required roles", size -> "X-Require-Role: " + fill("admin,", size) + "admin\r\n");
        heads.put("connection options", size -> "Connection: " + fill("a,", size) + "\r\n");
        heads.put(
                "a token of exponents",
                size -> "Authorization: Bearer " + jwt("{\"exp\":1e" + size * 10_000 + "}") + "\r\n");
        heads.put("a nested token", size -> "Authorization: Bearer " + jwt("{\"a\":" + fill("[", size / 11)) + "\r\n");
        heads.put("Basic", size -> "Authorization: Basic " + base64(fill("%41:", size * 7 / 10)) + "\r\n");
        heads.forEach((name, lines) ->
                add("Headers", name, HEADERS, size -> withFields(usual.with(lines.apply(size)), Map.of())));
    }

    private void targets() {
        Map<String, IntFunction<String>> endings = new TreeMap<>();
        endings.put("one name repeated", size -> "?" + fill("a&", size));
        endings.put("distinct names", size -> "?" + numbered(n -> "p" + n + "&", size));
        endings.put("segments", size -> fill("/a", size));
        endings.put("dot segments", size -> fill("/a/..", size));
        endings.put("matrix parameters", size -> numbered(n -> ";p" + n, size));
        endings.put("escapes", size -> fill("%41", size));
        endings.forEach((name, ending) ->
                add("Path and query", name, TARGET, size -> usual.to(usual.target() + ending.apply(size))));
    }

    private void bodies() {
        String multipart = "multipart/form-data; boundary=";
        String part = "--b\r\nContent-Disposition: form-data; name=a";
        body("JSON", "distinct keys", JSON, size -> "{" + numbered(n -> "\"k" + n + "\":0,", size) + "\"a\":0}");
        body(
                "JSON",
                "colliding keys",
                JSON,
                size -> "{" + numbered(n -> "\"" + colliding(n, "Aa", "BB") + "\":0,", size) + "\"a\":0}");
        body("JSON", "empty objects", JSON, size -> "{\"a\":[" + fill("{},", size) + "0]}");
        body("JSON", "long numbers", JSON, size -> "{\"a\":[" + fill("9".repeat(900) + "e9,", size) + "0]}");
        body("Forms", "one name repeated", FORM, size -> fill("a&", size));
        body(
                "Forms",
                "one name repeated, up to the limit",
                FORM,
                size -> ("a=" + "%41".repeat(20) + "&").repeat(size / 65));
        body("Forms", "parts", multipart + "b", size -> fill(part + "\r\n\r\n\r\n", size) + "--b--\r\n");
        body(
                "Forms",
                "a part's headers",
                multipart + "b",
                size -> part + fill("\r\na:", size) + "\r\n\r\n\r\n--b--\r\n");
        body(
                "Forms",
                "a part's folded header",
                multipart + "b",
                size -> part + fill("\r\n ;", size) + "\r\n\r\n\r\n--b--\r\n");
        body(
                "Forms",
                "a part's parameters",
                multipart + "b",
                size -> part + numbered(n -> ";f*" + n + "*=a", size) + "\r\n\r\n\r\n--b--\r\n");
        add("Forms", "a long boundary", HEADERS / 3, size -> {
            String boundary = fill("b", size);
            return usual.carrying(multipart + boundary, "--" + boundary + "\r\n\r\n\r\n--" + boundary + "--\r\n");
        });
        add(
                "Chunks",
                "one byte each",
                BODY,
                size -> usual.with("Transfer-Encoding: chunked\r\n")
                        .carrying(JSON, "1\r\n \r\n".repeat(size) + "0\r\n\r\n"));
    }

    private void body(String kind, String name, String type, IntFunction<String> text) {
        add(kind, name, BODY, size -> usual.carrying(type, text.apply(size)));
    }

    private void field(String field) {
        int limit = operation.takesForms() ? BODY / 3 : BODY;
        texts().forEach((name, text) -> add(
                "One field", field + ": " + name, limit, size -> withFields(usual, Map.of(field, text.apply(size)))));
        if (operation.takesForms()) {
            return;
        }
        add(
                "One field",
                field + ": list",
                BODY,
                size -> withFields(usual, Map.of(field, Collections.nCopies(size / 4, "?"))));
        add(
                "One field",
                field + ": object",
                BODY,
                size -> withFields(usual, Map.of(field, Map.of("a", Collections.nCopies(size / 3, Map.of())))));
        if (field.equals("credential")) {
            // In CBOR: an array of no stated length in another, and a map of many entries.
            Map.of("nested", "\u009f", "entries", "aa\u0000")
                    .forEach((name, unit) -> add("One field", field + ": " + name, BODY / 3, size -> {
                        String cbor = Base64.getUrlEncoder()
                                .encodeToString(("\u00bf" + fill(unit, size)).getBytes(StandardCharsets.ISO_8859_1));
                        Map<String, String> response = Map.of(
                                "clientDataJSON",
                                base64("{\"type\":\"webauthn.get\",\"challenge\":\"AA\",\"origin\":\"https://a\"}"),
                                "attestationObject",
                                cbor,
                                "authenticatorData",
                                cbor,
                                "signature",
                                "AA",
                                "userHandle",
                                base64("2"));
                        return withFields(
                                usual,
                                Map.of(
                                        field,
                                        Map.of("id", "AA", "rawId", "AA", "type", "public-key", "response", response)));
                    }));
        }
    }

    private void parameter(String parameter) {
        texts().forEach((name, text) -> add("Path and query", parameter + ": " + name, TARGET / 3, size -> {
            Map<String, Object> values = usualFor(operation.parameters());
            values.put(parameter, text.apply(size));
            return usual.to(usual.target() + "?" + encoded(values));
        }));
    }

    private static Map<String, IntFunction<String>> texts() {
        return new TreeMap<>(Map.of(
                "combining marks", size -> "https://a/" + fill("\u0301", size / 2) + fill("\u0316", size / 2),
                "letters that become marks",
                        size -> "a" + fill("\u0301", 1000) + fill("\uff9e", Math.max(0, size - 1000)),
                "a ligature", size -> fill("\ufdfa", size),
                "words", size -> fill("a ", size),
                "dots", size -> fill("a.", size) + "a@example.org",
                "a token", size -> jwt("{\"a\":" + fill("[", size / 11))));
    }

    private Wire.Request withFields(Wire.Request request, Map<String, Object> large) {
        Map<String, Object> values = usualFor(operation.fields());
        values.putAll(large);
        if (values.isEmpty()) {
            return request;
        }
        return operation.takesForms()
                ? request.carrying(FORM, encoded(values))
                : request.carrying(JSON, JsonMapper.shared().writeValueAsString(values));
    }

    private Map<String, Object> usualFor(Set<String> names) {
        Map<String, Object> values = new TreeMap<>(usualValues);
        values.keySet().retainAll(names);
        return values;
    }

    private void add(String kind, String name, int limit, IntFunction<Wire.Request> ofSize) {
        shapes.add(new Shape(kind, name, percent -> ofSize.apply(limit * percent / 100)));
    }

    private static String encoded(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "="
                        + URLEncoder.encode(value.getValue().toString(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static String fill(String unit, int bytes) {
        return unit.repeat(bytes / unit.getBytes(UTF_8).length);
    }

    private static String numbered(IntFunction<String> item, int bytes) {
        StringBuilder text = new StringBuilder();
        for (int n = 0; text.length() < bytes; n++) {
            text.append(item.apply(n));
        }
        return text.toString();
    }

    /** The two pairs have one hash code, and so has every text of twelve of them. */
    private static String colliding(int n, String zero, String one) {
        return IntStream.range(0, 12)
                .mapToObj(bit -> (n >> bit & 1) == 0 ? zero : one)
                .collect(Collectors.joining());
    }

    private static String jwt(String payload) {
        return base64("{\"alg\":\"HS256\"}") + "." + base64(payload) + ".AA";
    }

    private static String base64(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
    }
}
