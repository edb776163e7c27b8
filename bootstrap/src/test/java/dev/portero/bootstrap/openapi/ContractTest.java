package dev.portero.bootstrap.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTest {
    private static Exchange post(String path, String sent, int status, String type, String body) {
        return new Exchange(
                "POST",
                path,
                sent.getBytes(UTF_8),
                status,
                HttpHeaders.of(Map.of("Content-Type", List.of(type)), (name, value) -> true),
                body);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/me/key-file | {} | 200 | application/json | {"key":"k","file_name":"f"}       | status is not documented
            /v1/me/key-file | {} | 201 | text/plain       | {"key":"k","file_name":"f"}       | content type
            /v1/me/key-file | {} | 201 | application/json | {"key":"k"}                       | required property 'file_name'
            /v1/me/key-file | {} | 201 | application/json | {"key":1,"file_name":"f"}         | string expected
            /v1/me/key-file | {} | 201 | application/json | {"key":"k","file_name":"f","x":1} | property 'x'
            /v1/accounts    | {} | 202 | application/json | {}                                | no body is documented
            /v1/planted     | {} | 200 | application/json | {}                                | route is not documented
            /login          | {} | 429 | application/json | {"message":"m"}                   | Retry-After
            /api/auth/login | {"correo":""} | 401 | application/json | {"message":"m"}        | airguide:
            /api/auth/login | {"email":""}  | 401 | application/json | {"error":"e"}          | unimaps:
            """)
    void refusesAPlantedAnswer(String path, String sent, int status, String type, String body, String complaint) {
        assertThatThrownBy(() -> Contract.PUBLISHED.check(post(path, sent, status, type, body), api -> true))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aSharedPathBelongsToTheApiThatIsOn() {
        Exchange exchange = post("/api/auth/login", "{\"email\":\"\"}", 400, "application/json", "{\"error\":\"e\"}");
        assertThatCode(() -> Contract.PUBLISHED.check(exchange, "airguide"::equals))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Contract.PUBLISHED.check(exchange, "unimaps"::equals))
                .isInstanceOf(AssertionError.class);
    }
}
