package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.application.programs.LocalSite;
import dev.portero.application.programs.OutsideServices;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mail domains, the CAPTCHA and breached passwords. */
class SignUpLimitsTest extends V1EndToEnd {
    private static final String OUTSIDER = "eva@mail.example.org";

    @AutoClose
    private final OutsideServices services = new OutsideServices();

    @AutoClose
    private Campus campus;

    @Override
    protected void prepare() {
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
        deployment.set(
                "policy.domains",
                "example.org, münchen.example",
                "captcha.secret",
                OutsideServices.CAPTCHA_SECRET,
                "captcha.verify-url",
                services.site.url() + "/siteverify",
                "password.breach-check",
                "true",
                "password.breach-url",
                services.site.url() + "/range/");
    }

    private Answer signUp(String who, String password) {
        return http.post(
                "/v1/accounts", "email", who, "password", password, "name", "Ana", "captcha", services.solved());
    }

    @Test
    void noApiGivesAnyoneAnAddressOutsideTheDomains() {
        problem(signUp(OUTSIDER, PASSWORD), 422, "invalid_fields").has("errors/0/code", "domain_not_allowed");
        register(OUTSIDER).rejects("email");
        http.post("register", "correo", OUTSIDER, "password", PASSWORD, "nombre", "Eva")
                .is(400);
        problem(campus.signIn(campus.person(OUTSIDER)), 403, "domain_not_allowed");
        String who = accountByUniMaps();
        session(who)
                .post("/v1/me/email", "email", OUTSIDER, "password", PASSWORD)
                .is(422);
        signedIn(who).put("update-profile", "email", OUTSIDER).rejects("email");
        http.bearer(jwt(who))
                .post("/change-email", "email", OUTSIDER, "password", PASSWORD)
                .rejects("email");
        assertThat(deployment.allMail(OUTSIDER)).isEmpty();
        signUp("ana@XN--mnchen-3ya.example", PASSWORD).is(202);
    }

    @Test
    void anAdministratorIsNotLimited() {
        admin().post("/v1/admin/users", "email", "guest@example.net", "name", "Eva", "password", PASSWORD)
                .is(201);
        campus.signIn(campus.person("guest@example.net")).is(201);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "accounts",
                "accounts/resend-verification",
                "accounts/mail-key-file",
                "password-resets",
                "sessions/email/request"
            })
    void eachRouteThatMailsAStrangerWantsAFreshAnswer(String route) {
        Function<String, Answer> ask = answer ->
                http.post("/v1/" + route, "email", address(), "password", PASSWORD, "name", "Ana", "captcha", answer);
        String answer = services.solved();
        assertThat(ask.apply(answer).body()).doesNotContain("captcha");
        Stream.of(answer, "made-up", null).forEach(other -> problem(ask.apply(other), 403, "captcha_required"));
    }

    @Test
    void aCaptchaOutageStopsSignUpsAndNotSignIns() {
        String who = accountByUniMaps();
        Consumer<LocalSite.Call> usual = services.site.on("/siteverify", call -> call.answer(500, ""));
        problem(signUp(address(), PASSWORD), 503, "unavailable");
        tokens(who);
        services.site.on("/siteverify", usual);
    }

    @Test
    void aBreachedPasswordIsRefusedOnEveryApiUnlessTheServiceIsAway() {
        String leaked = "leaked-elsewhere-31";
        String range = services.list(leaked, 10);
        problem(signUp(address(), leaked), 422, "invalid_fields").has("errors/0/code", "password_breached");
        String who = accountByUniMaps();
        reset(who, resetCode(who), leaked).rejects("password");
        session(who)
                .put("/v1/me/password", "password", PASSWORD, "new_password", leaked)
                .is(422);
        assertThat(deployment
                        .command(leaked, "user", "create", "--email", address(), "--name", "Ana", "--password-stdin")
                        .err())
                .contains("leaked");
        services.site.on(range, call -> call.answer(503, ""));
        signUp(address(), leaked).is(202);
    }
}
