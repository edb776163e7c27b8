package dev.portero.bootstrap.factors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.http.wire.Route;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends every kind of token, with no password, to every bearer route, and holds the result to the security manual. */
class TokensAloneTest extends FactorsEndToEnd {
    private static final List<String> KINDS = List.of("UniMaps", "AirGuide", "JWT API", "JWT API, expired", "`/v1`");

    private List<String> waysIn(long id) {
        return deployment.query(
                "SELECT email || ' ' || COALESCE(recovery_email, '') || password_hash || COALESCE(key_digest, '') || mailed_factor"
                        + " || COALESCE(strong_factors, '') FROM accounts WHERE id = " + id
                        + " UNION ALL SELECT digest FROM standing_keys WHERE account_id = " + id
                        + " UNION ALL SELECT purpose || digest || wrong_tries FROM one_time_secrets WHERE account_id = "
                        + id);
    }

    private String token(String kind, String who) {
        return switch (kind) {
            case "UniMaps" -> login(who, PASSWORD).text("token");
            case "AirGuide" -> airGuideToken(who);
            case "JWT API" -> jwt(who);
            case "JWT API, expired" -> {
                String token = jwt(who);
                after(Duration.ofHours(2));
                yield token;
            }
            default -> tokens(who).text("access_token");
        };
    }

    private Stream<Route> routes(Class<? extends Route.Handler> handler) {
        return deployment.portero().apis().stream()
                .flatMap(api -> api.routes().stream())
                .filter(route -> handler.isInstance(route.handler()));
    }

    private static String name(Route route) {
        return route.method().text() + " `" + route.path() + "`";
    }

    /** Every field that any route takes, but the password. */
    private static Answer send(Http user, Route route, String code) {
        return user.send(
                route.method().text(),
                route.path().replaceAll("\\{\\w+}", "1"),
                "email",
                address(),
                "new_password",
                NEW_PASSWORD,
                "name",
                "Mallory",
                "code",
                code,
                "credential",
                Map.of("id", "x"));
    }

    /** The account has something for the route to change, and the owner has asked for a new address. */
    private boolean changesAWayIn(Route route, String kind) {
        String who = accountByUniMaps();
        String next = address();
        Http owner = signedIn(who);
        owner.get("secure-key-download").is(200);
        Http holder = http.bearer(token(kind, who));
        owner.put("update-profile", "email", next).is(200);
        if (route.path().endsWith("disable") || route.method().text().equals("DELETE")) {
            owner.post("two-factor/enable").is(200);
        }
        long id = idOf(who);
        List<String> before = waysIn(id);

        Answer answer = send(holder, route, route.path().endsWith("verify-email-change") ? mail.code(next) : "123456");

        // Ending the other sessions cancels the change of address, which gives nobody anything.
        before.removeIf(way -> route.path().equals("/v1/sessions/others") && way.startsWith("CHANGE_ADDRESS"));
        boolean changed = !waysIn(id).equals(before);
        if (route.path().startsWith("/api/auth/") && !changed) {
            boolean harmless =
                    Set.of("user", "me", "logout").contains(route.path().substring("/api/auth/".length()));
            answer.is(harmless ? 200 : 403);
        }
        return changed;
    }

    @Test
    void theManualListsAllThatATokenAloneCanChange() throws IOException {
        List<List<String>> found = routes(Route.Bearer.class)
                .map(route -> Stream.concat(
                                Stream.of(name(route)),
                                KINDS.stream().map(kind -> changesAWayIn(route, kind) ? "yes" : "no"))
                        .toList())
                .filter(row -> row.contains("yes"))
                .toList();

        List<List<String>> table = Manual.table("security.md", "Route");
        assertThat(table.getFirst()).endsWith(KINDS.toArray(String[]::new));
        assertThat(found).containsExactlyInAnyOrderElementsOf(table.subList(1, table.size()));
    }

    @Test
    void noKindOfTokenMakesAnAdministrator() {
        for (String kind : KINDS) {
            Http user = http.bearer(token(kind, accountByUniMaps()));
            assertThat(routes(Route.Admin.class))
                    .isNotEmpty()
                    .allSatisfy(route -> send(user, route, "123456").is(403));
        }
    }

    @Test
    void anyTokenChangesTheNameThroughUniMaps() {
        String who = accountByUniMaps();
        session(who)
                .put("update-profile", "nombres", "Eva", "email", who)
                .is(200)
                .has("user/nombres", "Eva");
    }

    @Test
    void uniMapsCanAskForARecentSignIn(@TempDir Path folder) {
        try (Deployment strict = new Deployment(folder, "unimaps.fresh-for", "5m").start()) {
            strict.command(
                    PASSWORD, "user", "create", "--email", "ana@example.org", "--name", "Ana", "--password-stdin");
            Http user = strict.http()
                    .bearer(strict.http()
                            .post("login", "email", "ana@example.org", "password", PASSWORD)
                            .text("token"));
            strict.clock.advance(Duration.ofSeconds(299));
            user.get("secure-key-download").is(200);

            strict.clock.advance(Duration.ofSeconds(1));
            Stream.of(
                            user.get("secure-key-download"),
                            user.post("two-factor/enable"),
                            user.post("two-factor/disable"),
                            user.put("update-profile", "email", address()),
                            user.post("verify-email-change", "code", "123456"),
                            user.send("DELETE", "delete-account"))
                    .forEach(answer -> answer.is(401, "Unauthenticated."));
            user.get("user").is(200);
        }
    }

    @Test
    void anAccountWithoutAPasswordProvesItselfByARecentSignIn(@TempDir Path folder) throws IOException {
        String who = "ana@example.org";
        try (Deployment open = new Deployment(folder, "policy.passwordless", "true").start()) {
            open.command(
                    "",
                    "user",
                    "import",
                    "--assume-verified",
                    Files.writeString(folder.resolve("u.csv"), "email,name\n" + who + ",Ana")
                            .toString());
            Supplier<Http> signIn = () -> {
                open.http().post("/v1/sessions/email/request", "email", who).is(202);
                return open.http()
                        .bearer(open.http()
                                .post("/v1/sessions/email", "token", open.mail.token(who, "sign-in"))
                                .has("user/has_password", false)
                                .text("access_token"));
            };
            Http old = signIn.get();
            old.post("/v1/me/key-file").is(201);
            open.clock.advance(Duration.ofMinutes(10));
            problem(old.post("/v1/me/key-file"), 403, "sign_in_again");
            problem(old.post("/v1/me/key-file", "password", PASSWORD), 403, "wrong_password");

            Http fresh = signIn.get();
            fresh.put("/v1/me/password", "new_password", PASSWORD).is(204);
            problem(fresh.post("/v1/me/key-file"), 422, "invalid_fields").has("errors/0/field", "password");
        }
    }
}
