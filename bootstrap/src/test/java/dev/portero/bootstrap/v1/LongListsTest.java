package dev.portero.bootstrap.v1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Lists that are longer than one read of the database. */
class LongListsTest extends V1EndToEnd {
    private static final int MANY = 450;
    private static final String NUMBERS =
            "WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < " + MANY + ") ";

    /** Three at a time were opened in the same millisecond. */
    private void addSessions(String who) {
        deployment.execute(NUMBERS
                + "INSERT INTO sessions (session_id, account_id, form, generation, proofs, client_address, user_agent, opened_at, seen_at, renewable_until, expires_at)"
                + " SELECT " + idOf(who) + " * 1000 + n, " + idOf(who)
                + ", 'SIGNED', 0, 'PASSWORD', '', '', n / 3, 0, 0, 9999999999999 FROM numbers");
    }

    private static List<JsonNode> inPages(Http reader, String path, String list) {
        List<JsonNode> all = new ArrayList<>();
        for (String query = "?limit=70"; query != null; ) {
            Answer page = reader.get(path + query).is(200);
            assertThat(page.at(list).size()).isBetween(1, 70);
            page.at(list).forEach(all::add);
            query = page.at("next_cursor").isNull() ? null : "?limit=70&cursor=" + page.text("next_cursor");
        }
        return all;
    }

    @Test
    void sessionsComeWholeOrInPagesAndAllEnd() {
        String who = created("user");
        addSessions(who);
        Http user = session(who);
        String asAdministrator = "/v1/admin/users/" + idOf(who) + "/sessions";

        JsonNode whole =
                user.get("/v1/sessions").is(200).hasOnly("", "sessions").at("sessions");
        assertThat(whole)
                .hasSize(MANY + 1)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(inPages(user, "/v1/sessions", "sessions"));
        assertThat(inPages(admin(), asAdministrator, "sessions")).hasSize(MANY + 1);
        user.get("/v1/sessions?cursor=1.x").is(422).has("errors/0/field", "cursor");

        user.send("DELETE", "/v1/sessions/others").is(204);
        assertThat(user.get("/v1/sessions").at("sessions")).containsExactly(whole.get(0));
    }

    @Test
    void theDataOfAnAccountIsWholeAlsoOverHttp10() {
        String who = created("user");
        addSessions(who);
        deployment.execute(
                NUMBERS + "INSERT INTO audit_log (happened_at, action, account_id, client_address, user_agent, detail)"
                        + " SELECT 9999999999999, 'SIGNED_IN', " + idOf(who) + ", '', '', '' FROM numbers");
        String token = tokens(who).text("access_token");

        Answer data = http.bearer(token).get("/v1/me/data").is(200).has("user/email", who);

        assertThat(data.at("sessions")).hasSize(MANY + 1);
        assertThat(data.at("events")).hasSize(MANY + 2).doesNotHaveDuplicates();
        assertThat(http.wire("GET /v1/me/data HTTP/1.0\r\nAuthorization: Bearer " + token + "\r\n\r\n"))
                .endsWith("\r\n\r\n" + data.body());
    }

    @Test
    void clientsComeWholeOrInPages() {
        deployment.execute(NUMBERS
                + "INSERT INTO oauth_clients (client_id, name, redirect_uris, post_logout_uris, asks_consent, secret_version, created_at)"
                + " SELECT 'c' || n, 'Wiki', '', '', 0, 0, n / 3 FROM numbers");
        Http admin = admin();

        assertThat(admin.get("/v1/admin/clients").is(200).hasOnly("", "clients").at("clients"))
                .hasSize(MANY)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(inPages(admin, "/v1/admin/clients", "clients"));
    }
}
