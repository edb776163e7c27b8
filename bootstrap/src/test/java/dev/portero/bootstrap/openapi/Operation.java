package dev.portero.bootstrap.openapi;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.portero.bootstrap.harness.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One documented method on one path, which can judge an answer. */
final class Operation {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().locale(Locale.ENGLISH).build()));

    final String api;
    final String method;
    final String path;
    final JsonNode definition;
    private final JsonNode document;
    private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();

    private Operation(String api, String method, String path, JsonNode document) {
        this.api = api;
        this.method = method.toUpperCase(Locale.ROOT);
        this.path = path;
        this.definition = document.required("paths").required(path).required(method);
        this.document = document;
    }

    static List<Operation> allIn(String api, JsonNode document) {
        List<Operation> all = new ArrayList<>();
        document.required("paths")
                .forEachEntry((path, item) ->
                        item.propertyNames().forEach(method -> all.add(new Operation(api, method, path, document))));
        return all;
    }

    /** The body key that claims a request on a shared path, or an empty string. */
    String marker() {
        return definition.path("x-marker").asString("");
    }

    List<String> violations(Exchange exchange) {
        JsonNode response = definition.path("responses").path(Integer.toString(exchange.status()));
        if (response.isMissingNode()) {
            return List.of("the status is not documented");
        }
        if (response.has("$ref")) {
            response = document.requiredAt(response.get("$ref").asString().substring(1));
        }
        List<String> found = new ArrayList<>(ofBody(response.path("content"), exchange));
        response.path("headers").forEachEntry((name, header) -> {
            if (header.path("required").asBoolean(false)
                    && exchange.headers().firstValue(name).isEmpty()) {
                found.add("the header " + name + " is missing");
            }
        });
        return found;
    }

    private List<String> ofBody(JsonNode content, Exchange exchange) {
        if (content.isMissingNode()) {
            return exchange.body().isEmpty() ? List.of() : List.of("no body is documented");
        }
        String type = exchange.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        if (!content.has(type)) {
            return List.of("the content type '" + type + "' is not documented");
        }
        try {
            JsonNode body = type.endsWith("json")
                    ? Answer.JSON.readTree(exchange.body())
                    : Answer.JSON.getNodeFactory().stringNode(exchange.body());
            return compiled.computeIfAbsent(content.get(type).required("schema"), this::compile).validate(body).stream()
                    .map(Object::toString)
                    .toList();
        } catch (JacksonException e) {
            return List.of("the body is not JSON");
        }
    }

    /** The components travel along as $defs, since a schema can only refer within itself. */
    private Schema compile(JsonNode schema) {
        ObjectNode whole = (ObjectNode) schema.deepCopy();
        whole.set("$defs", document.requiredAt("/components/schemas"));
        Schema ready =
                SCHEMAS.getSchema(Answer.JSON.readTree(whole.toString().replace("#/components/schemas/", "#/$defs/")));
        ready.initializeValidators();
        return ready;
    }
}
