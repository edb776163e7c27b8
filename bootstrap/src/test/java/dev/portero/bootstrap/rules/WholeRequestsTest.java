package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A request that does two things stores both or neither. A trigger makes the database refuse the later one. */
class WholeRequestsTest extends V1EndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"v1.trust-device", "30d", "v1.reauthenticate", "true"};
    }

    private void failsAt(String action, Supplier<Answer> request) {
        deployment.execute("CREATE TRIGGER refuse BEFORE INSERT ON audit_log WHEN NEW.action = '" + action
                + "' BEGIN SELECT RAISE(ABORT, 'planted'); END");
        try {
            request.get().is(500);
        } finally {
            deployment.execute("DROP TRIGGER refuse");
        }
    }

    private List<String> rows(String table, String who) {
        return deployment.query("SELECT 1 FROM " + table + " WHERE account_id = " + idOf(who));
    }

    @Test
    void aLanguageAndAName() {
        Http user = session(created("user"));

        failsAt("PROFILE_CHANGED", () -> user.send("PATCH", "/v1/me", "language", "es", "name", "Eva"));

        user.get("/v1/me").has("language", "en").has("name", "Ana");
    }

    @Test
    void aNewAddressAndAName() {
        String who = created("user");
        Http user = signedIn(who);

        failsAt("PROFILE_CHANGED", () -> user.put("update-profile", "email", address(), "name", "Eva"));

        assertThat(rows("one_time_secrets", who)).isEmpty();
    }

    @Test
    void aSessionAndATrustedDevice() {
        String who = twoFactorAccount();
        int sessions = rows("sessions", who).size();
        String challenge = signIn(who, PASSWORD).is(200).text("challenge");
        String code = mail.code(who);
        Supplier<Answer> answer = () -> http.post(
                "/v1/sessions/challenge",
                "challenge",
                challenge,
                "method",
                "email",
                "code",
                code,
                "trust_device",
                true);

        failsAt("DEVICE_TRUSTED", answer);

        assertThat(rows("sessions", who)).hasSize(sessions);
        assertThat(answer.get().is(201).text("device_token")).isNotEmpty();
    }

    @Test
    void aSessionAndTheEndOfTheOneBefore() {
        String who = created("user");
        Http earlier = session(who);

        failsAt("SIGNED_OUT", () -> earlier.post("/v1/sessions", "email", who, "password", PASSWORD));

        assertThat(rows("sessions", who)).hasSize(1);
        earlier.get("/v1/me").is(200);
    }
}
