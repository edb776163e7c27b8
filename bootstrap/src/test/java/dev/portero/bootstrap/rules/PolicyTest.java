package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.EndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PolicyTest extends EndToEnd {
    @AfterEach
    void restoreDefaults() {
        deployment.restart(
                "policy.registration",
                "",
                "policy.approval",
                "",
                "policy.second-factor",
                "",
                "policy.conceal-accounts",
                "",
                "apis",
                "");
    }

    private Answer apply(String who) {
        return http.post("register", "correo", who, "password", NEW_PASSWORD, "nombre", "Juan");
    }

    @Test
    void closedRegistrationLeavesTheOperatorsWayOpen() {
        deployment.restart("policy.registration", "closed");
        register(address()).is(403).hasOnly("", "message");
        apply(address()).is(403).hasOnly("", "error");
        jwt(created("user"));
    }

    @Test
    void approvalHoldsOnEveryWayIn() {
        deployment.restart("policy.approval", "true");
        String who = accountByUniMaps();
        reset(who, resetCode(who), PASSWORD).is(200);
        http.post("send-secure-key-email", "email", who).is(200);
        String key = mail.keyFile(who);
        Supplier<Stream<Integer>> ways = () -> Stream.of(
                        login(who, PASSWORD), jwtLogin(who, PASSWORD), airGuideLogin(who, PASSWORD), keyLogin(who, key))
                .map(Answer::status);
        assertThat(ways.get()).containsOnly(403);
        decide(who, "activo");
        assertThat(ways.get()).containsOnly(200);
    }

    @Test
    void aRequiredSecondFactorHoldsForAccountsThatNeverChoseIt() {
        String who = accountByUniMaps();
        deployment.restart("policy.second-factor", "required");
        jwtLogin(who, PASSWORD).is(403);
        keyLogin(who, mailedKey(who)).is(403);
        Http user = http.bearer(http.post("two-factor/verify", "email", who, "code", challenge(who))
                .is(200)
                .text("token"));
        user.post("two-factor/disable").is(403);
        user.get("user").has("user/two_factor_enabled", true);
    }

    @Test
    void concealedAccountsAnswerLikeUnknownAddresses() {
        deployment.restart("policy.conceal-accounts", "true");
        Function<String, List<String>> probe = who -> Stream.concat(
                        Stream.of(
                                keyLogin(who, "key"),
                                verifyOtp(who, "12345"),
                                http.post("two-factor/verify", "email", who, "code", "x"),
                                http.post("resend-otp", "correo", who)),
                        IntStream.range(0, 3)
                                .boxed()
                                .flatMap(n -> Stream.of(
                                        login(who, "wrong-one"),
                                        jwtLogin(who, "wrong-one"),
                                        airGuideLogin(who, "wrong-one"))))
                .map(answer -> answer.status() + answer.body())
                .toList();
        String signingIn = accountByUniMaps();
        otp(signingIn);
        mailedKey(signingIn);
        List<String> unknown = probe.apply(address());
        assertThat(unknown.getLast()).startsWith("429");
        assertThat(List.of(accountByUniMaps(), unverifiedByUniMaps(), signingIn))
                .allSatisfy(who -> assertThat(probe.apply(who)).isEqualTo(unknown));
    }

    @Test
    void aConcealedTakenAddressSeemsFreeAndItsOwnerIsTold() {
        deployment.restart("policy.conceal-accounts", "true");
        String who = account();
        assertThat(register(who).is(201).at("pending_id").longValue()).isGreaterThan(idOf(who));
        apply(who).is(201).has("usuario/nombre", "Juan");
        mail.take(who, "Ya tienes una cuenta");
        login(who, PASSWORD).is(200);
        Http other = signedIn(account());
        other.put("update-profile", "email", who).is(200).has("requires_verification", true);
        other.post("/change-email", "email", who, "password", PASSWORD).is(204);
        assertThat(deployment.allMail(who)).noneMatch(text -> text.contains("Confirma"));
    }

    @Test
    void anApiThatIsOnAloneOwnsTheSharedPaths() {
        deployment.restart("apis", "airguide");
        login(address(), PASSWORD).is(400).hasOnly("", "error");
        http.get("user").is(404).hasOnly("", "error");
        jwtLogin(address(), PASSWORD).is(404);
        deployment.restart("apis", "unimaps");
        airGuideLogin(address(), PASSWORD).rejects("email");
        verifyOtp(address(), "123456").is(404);
    }

    @Test
    void theLastAdministratorStays() {
        deployment.restart("data.dir", deployment.folder.resolve("alone").toString());
        Http admin = signedIn(created("admin"));
        admin.post("/api/admin/users/1/block").is(409);
        admin.put("validate/1", "estado", "rechazado").is(409);
        admin.send("DELETE", "delete-account").is(409);
        created("admin");
        admin.send("DELETE", "delete-account").is(200);
        deployment.set("data.dir", deployment.folder.toString());
    }
}
