package dev.portero.bootstrap.v1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Race;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class V1SessionsTest extends V1EndToEnd {
    @Test
    void parallelRefreshesShareOneSuccessorAndALaterReplayEndsTheSession() {
        String who = account();
        Answer other = tokens(who);
        Answer first = tokens(who);
        List<Answer> answers = Race.of(10, n -> refresh(first).is(200));
        Answer second = answers.getFirst();
        after(Duration.ofSeconds(29));
        assertThat(answers)
                .extracting(Answer::body)
                .containsOnly(refresh(first).is(200).body());
        assertThat(second.text("refresh_token")).isNotEqualTo(first.text("refresh_token"));
        Answer third = refresh(second).is(200);
        after(Duration.ofSeconds(1));
        bearer(first).get("/v1/me").is(200);
        problem(refresh(first), 401, "invalid_refresh_token");
        refresh(third).is(401);
        bearer(third).get("/v1/check").is(401);
        refresh(other).is(200);
    }

    @Test
    void aMadeUpRefreshTokenEndsNothing() {
        Answer first = tokens(account());
        Answer second = refresh(first);
        after(Duration.ofMinutes(1));
        String old = first.text("refresh_token");
        for (String made : List.of(
                old + "x",
                old.replace(".0.", ".1."),
                old.replace(".0.", ".00."),
                "x",
                "..",
                first.text("access_token"))) {
            http.post("/v1/sessions/refresh", "refresh_token", made).is(401);
        }
        http.bearer(second.text("refresh_token")).get("/v1/me").is(401);
        refresh(second).is(200);
    }

    @Test
    void anAccessTokenLasts15MinutesAndIsNotRenewed() {
        Http user = session(account());
        user.post("/refresh-jwt").is(401);
        after(Duration.ofSeconds(899));
        user.get("/v1/me").is(200);
        after(Duration.ofSeconds(1));
        assertThat(user.get("/v1/me").is(401).header("Authorization")).isNull();
    }

    @Test
    void aSessionEndsWhenIdleAndAtLastInAnyCase() {
        String who = account();
        Answer idle = tokens(who);
        Answer active = tokens(who);
        after(Duration.ofDays(6));
        active = refresh(active).is(200);
        after(Duration.ofDays(1));
        refresh(idle).is(401);
        for (int i = 0; i < 4; i++) {
            after(Duration.ofDays(5));
            active = refresh(active).is(200);
        }
        after(Duration.ofDays(3).minusSeconds(60));
        active = refresh(active).is(200).has("expires_in", 60);
        after(Duration.ofMinutes(1));
        refresh(active).is(401);
        bearer(active).get("/v1/check").is(401);
    }

    @Test
    void listsAndEndsSessionsOfEveryApi() {
        String who = account();
        Http opaque = signedIn(who);
        after(Duration.ofSeconds(1));
        Http jwt = http.bearer(jwt(who));
        after(Duration.ofSeconds(1));
        Answer first = tokens(who);
        after(Duration.ofSeconds(1));
        Answer mine = http.with("User-Agent", "Phone")
                .post("/v1/sessions/refresh", "refresh_token", first.text("refresh_token"));
        Answer list = bearer(mine)
                .get("/v1/sessions")
                .is(200)
                .has("sessions/0/current", true)
                .has("sessions/0/device", "Phone")
                .has("sessions/0/address", "127.0.0.1")
                .has("sessions/1/current", false);
        assertThat(Instant.parse(list.text("sessions/0/last_seen_at"))).isEqualTo(deployment.clock.instant());
        session(account())
                .send("DELETE", "/v1/sessions/" + list.text("sessions/1/id"))
                .is(404);
        bearer(mine)
                .send("DELETE", "/v1/sessions/" + list.text("sessions/1/id"))
                .is(204);
        jwt.get("/me").is(401);
        opaque.get("/v1/me").is(200);
        bearer(mine).send("DELETE", "/v1/sessions/others").is(204);
        opaque.get("/v1/me").is(401);
        bearer(mine).send("DELETE", "/v1/sessions/current").is(204);
        bearer(first).get("/v1/check").is(401);
        refresh(mine).is(401);
    }
}
