package dev.portero.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.assertj.core.api.Assertions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer, with assertions on it. */
public record Answer(HttpResponse<String> response) {
    public static final JsonMapper JSON = new JsonMapper();

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public JsonNode json() {
        assertThat(header("Content-Type")).as(body()).endsWith("json");
        return JSON.readTree(body());
    }

    /** The value at a path such as {@code user/id}. */
    public JsonNode at(String path) {
        return json().at("/" + path);
    }

    public String text(String path) {
        assertThat(at(path).isValueNode()).as("%s in %s", path, body()).isTrue();
        return at(path).asString();
    }

    public Answer is(int status) {
        assertThat(status()).as(body()).isEqualTo(status);
        return this;
    }

    public Answer is(int status, String message) {
        return is(status).has("message", message);
    }

    /** Compares the JSON type as well as the value. */
    public Answer has(String path, Object value) {
        assertThat(at(path)).as("%s in %s", path, body()).isEqualTo(JSON.readTree(JSON.writeValueAsString(value)));
        return this;
    }

    /** The object at the path, or the whole body for an empty one, has these fields and no others. */
    public Answer hasOnly(String path, String... fields) {
        Assertions.<String>assertThat((path.isEmpty() ? json() : at(path)).propertyNames())
                .as(body())
                .containsExactlyInAnyOrder(fields);
        return this;
    }

    /** Laravel's answer to an invalid field. */
    public Answer rejects(String field) {
        assertThat(is(422).text("errors/" + field + "/0")).isNotBlank();
        assertThat(text("message")).isNotBlank();
        return this;
    }
}
