package dev.portero.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

/** The steps that tests of {@code /v1} start with. */
public abstract class V1EndToEnd extends EndToEnd {
    protected final Answer signIn(String who, String password) {
        return http.post("/v1/sessions", "email", who, "password", password);
    }

    protected final Answer tokens(String who) {
        return signIn(who, PASSWORD).is(201);
    }

    protected final Http bearer(Answer tokens) {
        return http.bearer(tokens.text("access_token"));
    }

    protected final Http session(String who) {
        return bearer(tokens(who));
    }

    protected final Answer refresh(Answer tokens) {
        return http.post("/v1/sessions/refresh", "refresh_token", tokens.text("refresh_token"));
    }

    protected final Answer answer(String challenge, String method, Object code) {
        return http.post("/v1/sessions/challenge", "challenge", challenge, "method", method, "code", code);
    }

    protected static Answer problem(Answer answer, int status, String code) {
        assertThat(answer.is(status).header("Content-Type")).isEqualTo("application/problem+json");
        return answer.has("code", code).has("status", status);
    }
}
