package dev.portero.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.Samples;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One deployment for a test class, and the steps that many tests start with. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class EndToEnd {
    protected static final String PASSWORD = "tiza-verde-4817";
    protected static final String NEW_PASSWORD = "nube-lenta-9052";

    protected Deployment deployment;
    protected Http http;
    protected Mailbox mail;

    protected String[] settings() {
        return new String[0];
    }

    /** Runs before the deployment starts. */
    protected void prepare() {}

    @BeforeAll
    final void deploy(@TempDir Path folder) {
        deployment = new Deployment(folder, settings());
        prepare();
        deployment.start();
        http = deployment.http();
        mail = deployment.mail;
    }

    @AfterAll
    final void undeploy() {
        deployment.close();
    }

    protected final void after(Duration duration) {
        deployment.clock.advance(duration);
    }

    protected static String address() {
        return Samples.address().toString();
    }

    protected static String otherThan(String code) {
        return (code.startsWith("2") ? "3" : "2") + code.substring(1);
    }

    protected static JsonNode claims(String jwt) {
        return Answer.JSON.readTree(Base64.getUrlDecoder().decode(jwt.split("\\.", -1)[1]));
    }

    protected final Answer register(String who) {
        return http.post(
                "register",
                "nombres",
                "María",
                "apellidos",
                "López",
                "email",
                who,
                "secure_email",
                "safe." + who,
                "password",
                PASSWORD,
                "password_confirmation",
                PASSWORD);
    }

    private String signUp(String who) {
        http.with("Accept-Language", "es")
                .post("/v1/accounts", "email", who, "password", PASSWORD, "name", "María López")
                .is(202);
        return who;
    }

    protected final String unverified() {
        return signUp(address());
    }

    protected final String account() {
        return account(address());
    }

    protected final String account(String who) {
        http.post("/v1/accounts/verify", "token", mail.token(signUp(who), "verify-email"))
                .is(204);
        return who;
    }

    /** Only UniMaps takes a recovery address and a name in two parts at sign-up. That address is "safe." and the account's. */
    protected final String unverifiedByUniMaps() {
        String who = address();
        register(who).is(201);
        return who;
    }

    protected final String accountByUniMaps() {
        return accountByUniMaps(address());
    }

    protected final String accountByUniMaps(String who) {
        register(who).is(201);
        http.post("verify-email", "token", mail.token(who, "verify-email")).is(200);
        return who;
    }

    protected final String twoFactorAccount() {
        String who = accountByUniMaps();
        signedIn(who).post("two-factor/enable").is(200);
        return who;
    }

    protected final Answer login(String who, String password) {
        return http.post("login", "email", who, "password", password);
    }

    protected final Answer jwtLogin(String who, String password) {
        return http.post("/login", "email", who, "password", password);
    }

    protected final Answer airGuideLogin(String who, String password) {
        return http.post("login", "correo", who, "password", password);
    }

    protected final Http signedIn(String who) {
        return http.bearer(login(who, PASSWORD).is(200).text("token"));
    }

    protected final String jwt(String who) {
        return jwtLogin(who, PASSWORD).is(200).text("access_token");
    }

    protected final String challenge(String who) {
        login(who, PASSWORD).is(200).has("two_factor_required", true);
        return mail.take(who, Mailbox.GROUPS);
    }

    protected final String otp(String who) {
        airGuideLogin(who, PASSWORD).is(200);
        return mail.code(who);
    }

    protected final Answer verifyOtp(String who, Object code) {
        return http.post("verify-2fa", "correo", who, "codigo", code);
    }

    protected final String airGuideToken(String who) {
        return verifyOtp(who, otp(who)).is(200).text("token");
    }

    protected final String resetCode(String who) {
        http.post("forgot-password", "email", who).is(200);
        return mail.code(who);
    }

    protected final Answer reset(String who, String code) {
        return reset(who, code, NEW_PASSWORD);
    }

    protected final Answer reset(String who, String code, String password) {
        return http.post(
                "reset-password", "email", who, "code", code, "password", password, "password_confirmation", password);
    }

    protected final Answer keyLogin(String who, String key) {
        return http.post("login-with-key", "email", who, "secure_key_content", key);
    }

    protected final String mailedKey(String who) {
        http.post("send-secure-key-email", "email", who).is(200);
        return mail.keyFile("safe." + who);
    }

    protected final void lockOut(String who) {
        IntStream.range(0, 5).forEach(n -> login(who, "wrong-one"));
    }

    protected final String created(String role) {
        String who = address();
        assertThat(deployment
                        .command(
                                PASSWORD + "\n",
                                "user",
                                "create",
                                "--email",
                                who,
                                "--name",
                                "Ana",
                                "--role",
                                role,
                                "--password-stdin")
                        .exitCode())
                .isZero();
        return who;
    }

    /** With a mailed code where the policy asks for one. */
    protected final Http admin() {
        String who = created("admin");
        Answer answer = http.post("/v1/sessions", "email", who, "password", PASSWORD);
        if (answer.status() == 200) {
            answer = http.post(
                    "/v1/sessions/challenge",
                    "challenge",
                    answer.text("challenge"),
                    "method",
                    "email",
                    "code",
                    mail.code(who));
        }
        return http.bearer(answer.is(201).text("access_token"));
    }

    protected final long idOf(String who) {
        return Long.parseLong(deployment
                .query("SELECT id FROM accounts WHERE email = '" + who.replace("'", "''") + "'")
                .getFirst());
    }

    protected final void block(String who) {
        admin().post("/v1/admin/users/" + idOf(who) + "/block").is(200);
    }

    protected final void decide(String who, String estado) {
        admin().put("validate/" + idOf(who), "estado", estado).is(200);
    }
}
