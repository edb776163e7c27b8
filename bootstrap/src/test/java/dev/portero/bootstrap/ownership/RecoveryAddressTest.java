package dev.portero.bootstrap.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reset suspends the recovery address, until the owner says that it is theirs. */
class RecoveryAddressTest extends FactorsEndToEnd {
    private static final String LINK = "http://[^/]+/confirm-recovery-email\\?token=(\\w+)";

    private String resetAccount() {
        String who = accountByUniMaps();
        reset(who, resetCode(who)).is(200);
        return who;
    }

    private Answer confirm(String link) {
        return http.post("/v1/accounts/confirm-recovery-email", "token", link);
    }

    private Http owner(String who) {
        return bearer(signIn(who, NEW_PASSWORD));
    }

    @Test
    void aKeyFileGoesToTheAccountsOwnAddressMeanwhileHoweverLongAgoTheResetWas() {
        String who = resetAccount();
        mail.take(who, LINK);
        deployment.execute("DELETE FROM audit_log");

        http.post("send-secure-key-email", "email", who).is(200);

        keyLogin(who, mail.keyFile(who)).is(200).has("user/secure_email", "safe." + who);
        assertThat(deployment.allMail("safe." + who)).isEmpty();
        owner(who).get("/v1/me/recovery-email").has("email", "safe." + who).has("suspended", true);
    }

    @Test
    void theMailOfTheResetNamesItAndItsLinkOutlastsAStrangersRequests() {
        String who = resetAccount();
        String link = mail.take(who, "(?s)" + Pattern.quote("safe." + who) + ".*" + LINK);
        http.post("send-secure-key-email", "email", who).is(200);
        String ownKey = mail.keyFile(who);

        confirm(link).is(204);

        problem(confirm(link), 422, "invalid_token");
        keyLogin(who, ownKey).is(404);
        keyLogin(who, mailedKey(who)).is(200);
        assertThat(owner(who).get("/v1/me/events").body()).contains("recovery_address_confirmed");
    }

    @Test
    void aRequestForAKeyFileBringsANewLinkWhenTheFirstHasExpired() {
        String who = resetAccount();
        String first = mail.take(who, LINK);
        deployment.clock.advance(Duration.ofDays(7));
        problem(confirm(first), 422, "token_expired");

        http.post("send-secure-key-email", "email", who).is(200);
        http.post("confirm-secure-email", "token", mail.take(who, LINK)).is(200);

        keyLogin(who, mailedKey(who)).is(200);
    }

    @Test
    void settingItAgainConfirmsItUntilTheNextReset() {
        String who = resetAccount();
        String link = mail.take(who, LINK);

        owner(who)
                .put("/v1/me/recovery-email", "email", "safe." + who, "password", NEW_PASSWORD)
                .is(204);

        problem(confirm(link), 422, "invalid_token");
        String key = mailedKey(who);
        reset(who, resetCode(who)).is(200);
        keyLogin(who, key).is(404);
        owner(who).get("/v1/me/recovery-email").has("suspended", true);
    }

    @ParameterizedTest
    @CsvSource({"/v1/password-resets/confirm", "/recover-password"})
    void aResetByLinkSuspendsItToo(String route) {
        String who = accountByUniMaps();
        http.post("/v1/password-resets", "email", who).is(202);

        http.post(route, "email", who, "token", mail.token(who, "recover-password"), "password", NEW_PASSWORD)
                .is(204);

        owner(who).get("/v1/me/recovery-email").has("suspended", true);
    }

    @Test
    void thePolicyCanDropItInstead() {
        String who = accountByUniMaps();
        String key = mailedKey(who);
        deployment.restart("policy.reset-keeps-recovery-address", "false");
        try {
            reset(who, resetCode(who)).is(200);

            owner(who).get("/v1/me/recovery-email").has("email", null).has("suspended", false);
            keyLogin(who, key).is(404);
            assertThat(deployment.allMail(who)).noneMatch(text -> text.contains("confirm-recovery-email"));
        } finally {
            deployment.restart("policy.reset-keeps-recovery-address", "true");
        }
    }
}
