package dev.portero.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A route as the OpenAPI document describes it, with the fields of its body and the parameters of its query. */
record Operation(String method, String path, Set<String> fields, Set<String> parameters, boolean takesForms) {
    static List<Operation> allIn(JsonNode document) {
        List<Operation> all = new ArrayList<>();
        document.required("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (operation.has("responses")) {
                        Set<String> fields = new TreeSet<>();
                        JsonNode content = resolved(document, operation.path("requestBody"))
                                .path("content");
                        content.forEach(type -> collect(document, type.path("schema"), fields));
                        Set<String> parameters = operation
                                .path("parameters")
                                .valueStream()
                                .map(parameter -> resolved(document, parameter))
                                .filter(parameter ->
                                        parameter.path("in").asString().equals("query"))
                                .map(parameter -> parameter.required("name").asString())
                                .collect(Collectors.toCollection(TreeSet::new));
                        all.add(new Operation(
                                method.toUpperCase(Locale.ROOT), path, fields, parameters, path.startsWith("/oauth/")));
                    }
                }));
        return all;
    }

    private static void collect(JsonNode document, JsonNode schema, Set<String> fields) {
        JsonNode whole = resolved(document, schema);
        fields.addAll(whole.path("properties").propertyNames());
        Stream.of("oneOf", "anyOf", "allOf")
                .flatMap(kind -> whole.path(kind).valueStream())
                .forEach(part -> collect(document, part, fields));
    }

    private static JsonNode resolved(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? resolved(
                        document, document.at(node.required("$ref").asString().substring(1)))
                : node;
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
