package dev.portero.bootstrap.v1;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a change does beside its answer. */
class V1SideEffectsTest extends FactorsEndToEnd {
    @Test
    void deletingAnAccountLeavesNoLockoutAndNoQueuedMail() {
        Http admin = admin();
        String who = created("user");
        long id = idOf(who);
        mail.close();
        http.post("/v1/password-resets", "email", who).is(202);
        signIn(who, "wrong-one").is(401);
        String leftovers = "SELECT 'mail' FROM outbox WHERE account_id = " + id
                + " UNION ALL SELECT 'lockout' FROM lockouts WHERE subject = 'account " + id + "'";
        List<String> before = deployment.query(leftovers);
        admin.send("DELETE", "/v1/admin/users/" + id).is(204);
        mail.start();
        assertThat(before).containsExactly("mail", "lockout");
        assertThat(deployment.query(leftovers)).isEmpty();
    }

    @Test
    void askingForATakenAddressVoidsTheEarlierLinkAsAFreeOneWould() {
        Http user = session(account());
        String first = address();
        user.post("/v1/me/email", "email", first, "password", PASSWORD).is(202);
        String token = mail.token(first, "confirm-email");
        user.post("/v1/me/email", "email", account(), "password", PASSWORD).is(202);
        problem(http.post("/v1/accounts/confirm-email", "token", token), 422, "invalid_token");
    }

    @Test
    void theOwnerHearsOfANewRecoveryAddress() {
        String who = created("user");
        session(who)
                .put("/v1/me/recovery-email", "email", address(), "password", PASSWORD)
                .is(204);
        assertThat(deployment.allMail(who)).singleElement().asString().contains("recovery address");
    }

    @Test
    void resettingFactorsTurnsAnOptionalMailedCodeOff() {
        String who = twoFactorAccount();
        admin().post("/v1/admin/users/" + idOf(who) + "/reset-factors").is(200).has("second_factor/email", false);
        tokens(who);
    }

    @Test
    void unknownAddressesLockOneByOne() {
        String unknown = address();
        IntStream.range(0, 4).forEach(n -> signIn(unknown, "wrong-one").is(401));
        signIn(address(), "wrong-one").is(401);
        problem(signIn(unknown, "wrong-one"), 429, "locked");
    }

    @Test
    void anAccountHoldsTwentyPasskeys() {
        String who = created("user");
        Http user = session(who);
        IntFunction<Answer> askWith = held -> {
            String passkeys = IntStream.range(0, held)
                    .mapToObj(n -> "passkey:id" + n + "A:QQ==:key:0:0:")
                    .collect(Collectors.joining(";"));
            deployment.execute("UPDATE accounts SET strong_factors = '" + passkeys + "' WHERE id = " + idOf(who));
            return user.post("/v1/me/passkeys/options", "password", PASSWORD);
        };
        askWith.apply(19).is(200);
        problem(askWith.apply(20), 409, "too_many_passkeys");
    }

    @Test
    void theSetupLinkComesBackWhenNoAdministratorCanSignIn(@TempDir Path folder) {
        try (Deployment fresh = new Deployment(folder).start()) {
            fresh.command("", "user", "invite", "--email", address(), "--name", "Ana", "--role", "admin");
            String token =
                    URLDecoder.decode(fresh.portero().setupLink().orElseThrow().replaceFirst(".*=", ""), UTF_8);
            fresh.http()
                    .post("/v1/setup", "token", token, "email", address(), "name", "Root", "password", PASSWORD)
                    .is(201);
            assertThat(fresh.query("SELECT detail FROM audit_log WHERE action = 'CREATED'"))
                    .containsExactly("admin");
        }
    }
}
