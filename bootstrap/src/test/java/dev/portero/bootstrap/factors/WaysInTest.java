package dev.portero.bootstrap.factors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.provider.ProviderType;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Browser;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Mailbox;
import dev.portero.bootstrap.harness.Manual;
import dev.portero.bootstrap.wiring.Apis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticator;
import tools.jackson.databind.JsonNode;

/** Tries every way in against every state, and holds the result to the table in the security manual. */
class WaysInTest extends FactorsEndToEnd {
    /** The open routes that hand out no new session. Any other must have a row. */
    private static final Set<String> NO_WAY_IN = Set.of(
            "/api/auth/forgot-password",
            "/api/auth/verify-code",
            "/api/auth/send-secure-key-email",
            "/api/auth/register",
            "/api/auth/verify-email",
            "/api/auth/resend-verification",
            "/api/auth/resend-otp",
            "/confirm-account",
            "/password-reset/{+email}",
            "/confirm-email",
            "/v1/accounts",
            "/v1/accounts/verify",
            "/v1/accounts/claim",
            "/v1/accounts/resend-verification",
            "/v1/accounts/accept-invitation",
            "/v1/accounts/confirm-email",
            "/v1/accounts/confirm-recovery-email",
            "/api/auth/confirm-secure-email",
            "/v1/accounts/mail-key-file",
            "/v1/password-resets",
            "/v1/setup",
            "/v1/sessions/refresh",
            "/v1/sessions/passkey/options",
            "/v1/sessions/email/request",
            "/v1/authorizations/{id}",
            "/v1/authorizations/{id}/deny",
            // These open only a client's session, from one of the user's own that is live.
            "/oauth/authorize",
            "/oauth/resume",
            "/oauth/token",
            "/oauth/userinfo",
            "/oauth/introspect",
            "/oauth/revoke",
            "/oauth/logout",
            "/oauth/jwks",
            "/.well-known/openid-configuration",
            "/.well-known/oauth-authorization-server",
            "/v1/providers",
            "/v1/providers/{id}/start",
            "/v1/providers/{id}/callback",
            "/.well-known/jwks.json");

    private record Way(String name, List<String> paths, Function<String, Answer> attempt) {}

    @AutoClose
    private Browser browser;

    @AutoClose
    private Campus campus;

    private VirtualAuthenticator authenticator;
    private String adminToken;
    private App app;
    private boolean hasPasskey;

    @Override
    protected String[] settings() {
        return new String[] {"policy.passwordless", "true", "passkeys.rp-id", "localhost", "v1.trust-device", "30d"};
    }

    @Override
    protected void prepare() {
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
    }

    /** An attempt is null where the account has nothing to try it with. */
    private List<Way> ways() {
        List<String> v1 = List.of("/v1/sessions", "/v1/sessions/challenge");
        return List.of(
                new Way("UniMaps: password", List.of("/api/auth/login"), who -> login(who, PASSWORD)),
                new Way("UniMaps: password, mailed code", List.of("/api/auth/two-factor/verify"), who -> {
                    Answer first = login(who, PASSWORD);
                    return first.at("two_factor_required").asBoolean(false)
                            ? http.post("two-factor/verify", "email", who, "code", mail.take(who, Mailbox.GROUPS))
                            : first;
                }),
                new Way("UniMaps: key file", List.of("/api/auth/login-with-key"), who -> keyLogin(who, mailedKey(who))),
                new Way("AirGuide: password, mailed code", List.of("/api/auth/verify-2fa"), who -> {
                    Answer first = airGuideLogin(who, PASSWORD);
                    return first.status() == 200 ? verifyOtp(who, mail.code(who)) : first;
                }),
                new Way("JWT API: password", List.of("/login"), who -> jwtLogin(who, PASSWORD)),
                new Way("`/v1`: password", v1, who -> signIn(who, PASSWORD)),
                new Way(
                        "`/v1`: password, mailed code",
                        v1,
                        who -> then(
                                who,
                                first -> answer(
                                        first.text("challenge"),
                                        "email",
                                        first.text("methods/0").equals("email") ? mail.code(who) : "123456"))),
                new Way(
                        "`/v1`: password, app code",
                        v1,
                        who -> app == null
                                ? null
                                : then(
                                        who,
                                        first -> answer(first.text("challenge"), "totp", appCode(app.secret(), 0)))),
                new Way(
                        "`/v1`: password, recovery code",
                        v1,
                        who -> app == null
                                ? null
                                : then(
                                        who,
                                        first -> answer(
                                                first.text("challenge"),
                                                "recovery_code",
                                                app.recoveryCodes().getFirst()))),
                new Way(
                        "`/v1`: password, passkey",
                        v1,
                        who -> hasPasskey ? then(who, first -> anySecondStep(who, first)) : null),
                new Way(
                        "`/v1`: passkey alone",
                        List.of("/v1/sessions/passkey"),
                        who -> hasPasskey ? passkeySignIn(browser.usePasskey(passkeyOptions())) : null),
                new Way(
                        "`/v1`: key file",
                        List.of("/v1/sessions/key-file"),
                        who -> http.post("/v1/sessions/key-file", "email", who, "key", mailedKey(who))),
                new Way("`/v1`: mailed link alone", List.of("/v1/sessions/email"), who -> {
                    http.post("/v1/sessions/email/request", "email", who).is(202);
                    return http.post("/v1/sessions/email", "token", mail.token(who, "sign-in"));
                }),
                new Way(
                        "`/v1`: provider that vouches for the address",
                        List.of("/v1/sessions/provider"),
                        who -> campus.signIn(campus.person(who))),
                new Way(
                        "`/v1`: provider that does not",
                        List.of("/v1/sessions/provider"),
                        who -> campus.signIn(campus.person(who, "email_verified", false))),
                new Way("`/v1`: provider, second factor", v1, who -> {
                    Answer first = campus.signIn(campus.person(who));
                    return first.status() == 200 ? anySecondStep(who, first) : first;
                }),
                new Way("`/v1`: password, on a trusted device", v1, who -> {
                    Answer first = signIn(who, PASSWORD);
                    return first.status() != 200
                            ? first
                            : http.post(
                                    "/v1/sessions",
                                    "email",
                                    who,
                                    "password",
                                    PASSWORD,
                                    "device_token",
                                    anySecondStep(who, first).text("device_token"));
                }),
                new Way(
                        "Any reset, then the new password",
                        List.of("/api/auth/reset-password", "/recover-password", "/v1/password-resets/confirm"),
                        who -> {
                            assertThat(opensASession(reset(who, resetCode(who)).is(200)))
                                    .isFalse();
                            http.post("/password-reset/" + who).is(204);
                            http.post(
                                            "/recover-password",
                                            "email",
                                            who,
                                            "token",
                                            mail.token(who, "recover-password"),
                                            "password",
                                            NEW_PASSWORD)
                                    .is(204);
                            http.post("/v1/password-resets", "email", who).is(202);
                            http.post(
                                            "/v1/password-resets/confirm",
                                            "token",
                                            mail.token(who, "recover-password"),
                                            "password",
                                            NEW_PASSWORD)
                                    .is(204);
                            return signIn(who, NEW_PASSWORD);
                        }));
    }

    private Answer anySecondStep(String who, Answer first) {
        String method = first.text("methods/0");
        Object proof = switch (method) {
            case "email" -> mail.code(who);
            case "totp" -> appCode(app.secret(), 0);
            default -> browser.usePasskey(first.at("passkey_options"));
        };
        return http.post(
                "/v1/sessions/challenge",
                "challenge",
                first.text("challenge"),
                "method",
                method,
                method.equals("passkey") ? "credential" : "code",
                proof,
                "trust_device",
                true);
    }

    private Answer then(String who, Function<Answer, Answer> secondStep) {
        Answer first = signIn(who, PASSWORD);
        return first.status() == 200 ? secondStep.apply(first) : first;
    }

    /** A state that stops the account comes with an app or a passkey where the way needs one. */
    private String accountIn(String state, String way) {
        app = null;
        hasPasskey = false;
        if (state.equals("Unverified")) {
            return unverifiedByUniMaps();
        }
        String who = state.equals("Mandatory") ? student() : accountByUniMaps();
        boolean stopped = Set.of("Locked", "Blocked", "Pending", "Rejected").contains(state);
        if (state.equals("App") || (stopped && way.matches(".*(app|recovery) code"))) {
            app = addApp(session(who));
        }
        if (state.equals("Passkey") || (stopped && way.contains("passkey"))) {
            authenticator.removeAllCredentials();
            List<String> codes =
                    recoveryCodes(addPasskey(browser, session(who), "Phone").is(201));
            app = way.endsWith("recovery code") ? new App("", codes) : null;
            hasPasskey = true;
        }
        switch (state) {
            case "Locked" -> lockOut(who);
            case "Blocked" ->
                http.bearer(adminToken)
                        .post("/v1/admin/users/" + idOf(who) + "/block")
                        .is(200);
            case "Rejected" ->
                http.bearer(adminToken)
                        .post("/v1/admin/users/" + idOf(who) + "/reject")
                        .is(200);
            // An account cannot become pending through the API once it has a factor.
            case "Pending" -> deployment.execute("UPDATE accounts SET approval = 'PENDING' WHERE id = " + idOf(who));
            case "Mailed" -> signedIn(who).post("two-factor/enable").is(200);
            default -> assertThat(state).isIn("Plain", "App", "Passkey", "Mandatory", "Required");
        }
        return who;
    }

    private String student() {
        String who = address();
        http.post("register", "correo", who, "password", PASSWORD, "nombre", "Juan")
                .is(201);
        http.bearer(adminToken)
                .post("/v1/admin/users/" + idOf(who) + "/approve")
                .is(200);
        http.bearer(airGuideToken(who))
                .put("/v1/me/recovery-email", "email", "safe." + who, "password", PASSWORD)
                .is(204);
        return who;
    }

    private boolean opensASession(Answer answer) {
        assertThat(answer.status()).as(answer.body()).isIn(200, 201, 401, 403, 429);
        return Stream.of("token", "access_token")
                .map(answer::at)
                .filter(JsonNode::isString)
                .anyMatch(
                        token -> http.bearer(token.asString()).get("/v1/check").status() == 200);
    }

    private static List<List<String>> table() throws IOException {
        return Manual.table("security.md", "Way in");
    }

    @Test
    void everyOpenRouteHasARowOrOpensNoSession() {
        List<String> open = deployment.portero().apis().stream()
                .filter(api -> new Apis(deployment.settings()).names().contains(api.name()))
                .flatMap(api -> api.routes().stream())
                .filter(route -> route.handler() instanceof Route.Open)
                .map(Route::path)
                .toList();
        assertThat(open)
                .hasSameElementsAs(
                        Stream.concat(NO_WAY_IN.stream(), ways().stream().flatMap(way -> way.paths().stream()))
                                .toList());
    }

    @Test
    void theManualsTableIsWhatHappens() throws IOException {
        browser = new Browser();
        browser.driver.get("http://localhost:" + http.port() + "/health/live");
        authenticator = browser.addAuthenticator();
        adminToken = login(created("admin"), PASSWORD).text("token");
        List<String> heading = table().getFirst();
        List<List<String>> found = ways().stream()
                .<List<String>>map(way -> new ArrayList<>(List.of(way.name())))
                .toList();
        for (String state : heading.subList(1, heading.size())) {
            if (state.equals("Required")) {
                deployment.restart("policy.second-factor", "required");
            }
            for (int row = 0; row < found.size(); row++) {
                Way way = ways().get(row);
                Answer answer = way.attempt().apply(accountIn(state, way.name()));
                found.get(row).add(answer == null ? "–" : opensASession(answer) ? "in" : "no");
            }
        }
        assertThat(found).containsExactlyElementsOf(table().subList(1, table().size()));
    }
}
