package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Http;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A stranger who guesses for days, and the owner's ways on. */
class GuessingTest extends FactorsEndToEnd {
    private static final String WARNING = "Many wrong codes";
    private static final String SUSPENDED = "so none is sent";

    @Override
    protected String[] settings() {
        return new String[] {"policy.passwordless", "true", "limits.mail-per-day", "0"};
    }

    /** Five wrong tries at each new code, as fast as the hourly limit lets them count. */
    private void guess(int tries, Supplier<String> newCode, Consumer<String> attempt) {
        String code = null;
        for (int n = 0; n < tries; n++) {
            if (n % 15 == 0) {
                after(Duration.ofHours(1));
            }
            code = n % 5 == 0 ? newCode.get() : code;
            attempt.accept(otherThan(code));
        }
        after(Duration.ofHours(1));
    }

    private void guessResetCodes(String who, int tries) {
        guess(tries, () -> resetCode(who), code -> reset(who, code).is(422));
    }

    private String resetLink(String who) {
        http.post("/v1/password-resets", "email", who).is(202);
        return mail.token(who, "recover-password");
    }

    private void resetTo(String password, String token) {
        http.post("/v1/password-resets/confirm", "token", token, "password", password)
                .is(204);
    }

    private List<String> details(String who, String action) {
        return deployment.query(
                "SELECT detail FROM audit_log WHERE action = '" + action + "' AND account_id = " + idOf(who));
    }

    @Test
    void theHundredthWrongTryEndsResetCodesForGoodAndALinkBringsThemBack() {
        String who = created("user");
        guessResetCodes(who, 99);
        String code = resetCode(who);
        http.post("verify-code", "email", who, "code", code).is(200);
        reset(who, otherThan(code)).is(422);

        reset(who, code).is(422);
        after(Duration.ofDays(800));
        deployment.sweep();
        assertThat(details(who, "WRONG_CODE")).isEmpty();
        http.post("forgot-password", "email", who).is(200);
        String link = mail.take(
                who, "(?s)in place of a code.*http://127.0.0.1:" + http.port() + "/recover-password\\?token=(\\w+)");

        resetTo(NEW_PASSWORD, link);
        reset(who, resetCode(who), PASSWORD).is(200);
    }

    @Test
    void wrongTriesAreRecordedAndTheOwnerIsToldOnceThoughASignInRefills() {
        String who = created("user");
        guessResetCodes(who, 9);
        assertThat(deployment.allMail(who)).noneMatch(text -> text.contains(WARNING));
        guessResetCodes(who, 91);

        tokens(who);
        guessResetCodes(who, 20);

        assertThat(details(who, "WRONG_CODE")).hasSize(120).containsOnly("reset_password");
        assertThat(deployment.allMail(who))
                .filteredOn(text -> text.contains(WARNING))
                .hasSize(1);
        reset(who, resetCode(who)).is(200);
    }

    @Test
    void mailedSignInCodesStopAndAResetBringsThemBack() {
        String who = created("user");
        guess(100, () -> otp(who), code -> verifyOtp(who, code).is(401));

        airGuideLogin(who, PASSWORD).is(200);
        mail.take(who, SUSPENDED);

        resetTo(PASSWORD, resetLink(who));
        assertThat(airGuideToken(who)).isNotEmpty();
    }

    @Test
    void passwordlessCodesStopAndItsLinkStillWorks() {
        String who = created("user");
        Runnable ask = () -> http.post("/v1/sessions/email/request", "email", who, "delivery", "code")
                .is(202);
        guess(
                100,
                () -> {
                    ask.run();
                    return mail.code(who);
                },
                code -> http.post("/v1/sessions/email", "email", who, "code", code)
                        .is(401));

        ask.run();
        mail.take(who, SUSPENDED);
        http.post("/v1/sessions/email/request", "email", who).is(202);
        http.post("/v1/sessions/email", "token", mail.token(who, "sign-in")).is(201);

        ask.run();
        http.post("/v1/sessions/email", "email", who, "code", mail.code(who)).is(201);
    }

    @Test
    void anAddressThatOthersAskToMoveToHasABudgetOfItsOwn() {
        String target = address();
        for (int account = 0; account < 2; account++) {
            Http guesser = signedIn(created("user"));
            guess(
                    50,
                    () -> {
                        guesser.put("update-profile", "email", target).is(200);
                        return mail.code(target);
                    },
                    code -> guesser.post("verify-email-change", "code", code).is(422));
        }
        String who = created("user");

        signedIn(who).put("update-profile", "email", target).is(200);
        mail.take(target, SUSPENDED);

        session(who).post("/v1/me/email", "email", target, "password", PASSWORD).is(202);
        http.post("/v1/accounts/confirm-email", "token", mail.token(target, "confirm-email"))
                .is(204);
    }

    @Test
    void appCodesStopAndTheMailboxBuysNoMoreButARecoveryCodeOrAnAdministratorDoes() {
        String who = created("user");
        App app = addApp(session(who));
        AtomicReference<String> challenge = new AtomicReference<>();
        Supplier<String> begin = () -> signIn(who, PASSWORD).is(200).text("challenge");
        Runnable spend = () -> guess(
                100,
                () -> {
                    challenge.set(begin.get());
                    return "wrong";
                },
                code -> problem(answer(challenge.get(), "totp", code), 401, "invalid_code"));

        spend.run();
        problem(answer(begin.get(), "totp", appCode(app.secret(), 0)), 401, "challenge_expired");
        resetTo(PASSWORD, resetLink(who));
        problem(answer(begin.get(), "totp", appCode(app.secret(), 0)), 401, "challenge_expired");

        answer(begin.get(), "recovery_code", app.recoveryCodes().getFirst()).is(201);
        answer(begin.get(), "totp", appCode(app.secret(), 0)).is(201);

        spend.run();
        deployment.command("", "user", "unlock", who);
        answer(begin.get(), "totp", appCode(app.secret(), 0)).is(201);
    }

    @Test
    void anAddressAloneCannotCancelTheCodeOfAChallenge() {
        String who = twoFactorAccount();
        String challenge = signIn(who, PASSWORD).is(200).text("challenge");
        String code = mail.code(who);

        IntStream.range(0, 20).forEach(n -> verifyOtp(who, code).is(401));

        answer(challenge, "email", code).is(201);
    }
}
