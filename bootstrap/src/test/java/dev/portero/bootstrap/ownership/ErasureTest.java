package dev.portero.bootstrap.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.RelyingApp;
import dev.portero.bootstrap.harness.SoftPasskey;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** It reads the tables from the database, so a new one fails here until the account below uses it. */
class ErasureTest extends FactorsEndToEnd {
    private static final String MARK = "zuzunaga";
    private static final String CLIENT_ADDRESS = "198.51.100.77";
    private static final Set<String> ABOUT_NOBODY = Set.of(
            "installation",
            "account_sequence",
            "blacklist_sequence",
            "signing_keys",
            "oauth_clients",
            "flyway_schema_history",
            "sqlite_sequence");
    /** They hold ids, times and keyed hashes, and nothing sealed. */
    private static final Set<String> KEPT_LONGER = Set.of("audit_log", "tombstones", "blacklist");

    @AutoClose
    private Campus campus;

    @AutoClose
    private Backend backend;

    @Override
    protected String[] settings() {
        return new String[] {"server.trusted-proxies", "127.0.0.1"};
    }

    @Override
    protected void prepare() {
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
        backend = new Backend(deployment, "app");
        backend.answers(503);
    }

    private List<String> tables() {
        return deployment.query("SELECT name FROM sqlite_master WHERE type = 'table'");
    }

    private List<String> inUse() {
        return tables().stream()
                .filter(table -> !ABOUT_NOBODY.contains(table)
                        && !deployment.query("SELECT 1 FROM " + table).isEmpty())
                .toList();
    }

    private List<String> readable() {
        return tables().stream()
                .flatMap(table -> deployment.query("SELECT name FROM pragma_table_info('" + table + "')").stream()
                        .filter(column -> deployment.query("SELECT " + column + " FROM " + table).stream()
                                .anyMatch(value -> value != null
                                        && (value.toLowerCase(Locale.ROOT).contains(MARK)
                                                || value.contains(CLIENT_ADDRESS))))
                        .map(column -> table + "." + column))
                .toList();
    }

    @Test
    void nothingReadableIsLeftAtOnceAndNothingSealedAfterAWeek() {
        http = http.with("User-Agent", MARK + " browser").with("X-Forwarded-For", CLIENT_ADDRESS);
        String who = accountByUniMaps(MARK + "@example.org");
        session(who).send("DELETE", "/v1/sessions/current").is(204);
        Answer first = tokens(who);
        refresh(first).is(200);
        after(Duration.ofMinutes(1));
        Http user = bearer(refresh(first).is(200));
        user.send("PATCH", "/v1/me", "name", "Ana " + MARK).is(200);
        new SoftPasskey().addTo(user, PASSWORD).is(201);
        user.put("/v1/me/recovery-email", "email", "other." + who, "password", PASSWORD)
                .is(204);
        user.post("/v1/me/api-keys", "name", MARK, "password", PASSWORD).is(201);
        campus.link(user, campus.person(who, "sub", MARK), PASSWORD).is(201);
        campus.visit(campus.person(who));
        RelyingApp.register(deployment, http).tokens(user, "login_hint", who);
        deployment.command("", "user", "set", who, "--attribute", "school=" + MARK);
        deployment.allMail(who);
        mail.close();
        user.post("/v1/me/email", "email", "next." + who, "password", PASSWORD).is(202);
        signIn(who, "wrong-one").is(401);
        http.post("forgot-password", "email", who).is(200);
        reset(who, "wrong").is(422);
        assertThat(inUse())
                .as("tables that this account uses")
                .containsAll(tables().stream()
                        .filter(table -> !ABOUT_NOBODY.contains(table) && !table.equals("tombstones"))
                        .toList());
        assertThat(readable()).contains("accounts.name", "audit_log.client_address", "identities.subject");

        user.send("DELETE", "/v1/me", "password", PASSWORD).is(204);
        assertThat(readable()).isEmpty();
        assertThat(inUse()).doesNotContain("outbox").contains("callbacks");

        after(Duration.ofDays(7).plusSeconds(1));
        deployment.sweep();
        assertThat(inUse()).filteredOn(table -> !table.equals("facts")).isSubsetOf(KEPT_LONGER);
        assertThat(deployment.query("SELECT subject FROM facts")).containsExactly("installation");
        mail.start();
    }
}
