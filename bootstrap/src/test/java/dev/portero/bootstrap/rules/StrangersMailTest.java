package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How much mail strangers can cause, and what is left for the owner and for administrators. */
class StrangersMailTest extends V1EndToEnd {
    private static final Pattern RESET_LINK = Pattern.compile("/recover-password\\?token=(\\w+)");

    private void signUp(String who) {
        http.post("/v1/accounts", "email", who, "password", PASSWORD, "name", "Ana")
                .is(202);
    }

    private String lastLink(String who) {
        return deployment.allMail(who).stream()
                .flatMap(text -> RESET_LINK.matcher(text).results())
                .toList()
                .getLast()
                .group(1);
    }

    private Answer confirm(String token) {
        return http.post("/v1/password-resets/confirm", "token", token, "password", NEW_PASSWORD);
    }

    private void useUpTheDay(String who) {
        for (int n = 0; n < 20; n++) {
            after(Duration.ofMinutes(2));
            http.post("forgot-password", "email", who).is(200);
        }
    }

    @Test
    void afterTenRequestsAndFiveWrongCodesTheLastMailsLinkStillResets() {
        String who = created("user");
        IntStream.range(0, 10)
                .forEach(n -> http.post("forgot-password", "email", who).is(200));
        IntStream.range(0, 5)
                .forEach(n ->
                        http.post("verify-code", "email", who, "code", "wrong").is(422));

        confirm(lastLink(who)).is(204);
        signIn(who, NEW_PASSWORD).is(201);
    }

    @Test
    void whateverAStrangerSendsTheMailboxHoldsALiveLinkAndGetsFewMailsADay() {
        String who = created("user");
        Random random = new Random(22);
        List<Runnable> strangers = List.of(
                () -> http.post("forgot-password", "email", who),
                () -> http.post("forgot-password", "correo", who),
                () -> http.post("/password-reset/" + who),
                () -> http.post("/v1/password-resets", "email", who),
                () -> IntStream.range(0, 5).forEach(n -> http.post("verify-code", "email", who, "code", "wrong")),
                () -> signUp(who));

        // A day, in steps.
        for (int step = 0; step < 144; step++) {
            after(Duration.ofMinutes(10));
            IntStream.range(0, random.nextInt(4))
                    .forEach(
                            n -> strangers.get(random.nextInt(strangers.size())).run());
            if (step % 6 == 5) {
                http.post("/v1/password-resets", "email", who).is(202);
                http.post("verify-code", "email", who, "code", lastLink(who)).is(200);
            }
        }

        // The limit, a link past it, and the warning of wrong codes.
        assertThat(deployment.allMail(who)).hasSizeBetween(21, 22);
    }

    @Test
    void theLinkPastTheLimitSaysHowLongItLastsAndUsingItMakesRoomForAnother() {
        String who = created("user");
        useUpTheDay(who);
        after(Duration.ofMinutes(15));

        http.post("forgot-password", "email", who).is(200);
        mail.take(who, "(?s)in place of a code.*within 24 hours");
        after(Duration.ofHours(20));
        confirm(lastLink(who)).is(204);

        http.post("/v1/password-resets", "email", who).is(202);
        confirm(lastLink(who)).is(204);
    }

    @Test
    void strangersUseUpAndCancelNothingOfAnAdministrators() {
        String who = created("user");
        useUpTheDay(who);
        admin().post("/v1/admin/users/" + idOf(who) + "/send-reset").is(200);
        String link = lastLink(who);
        after(Duration.ofHours(23).plusMinutes(50));
        http.post("/v1/password-resets", "email", who).is(202);
        reset(who, otherThan(resetCode(who))).is(422);

        confirm(link).is(204);
    }

    @Test
    void norOfAnOwnersSignIn() {
        String who = twoFactorAccount();
        useUpTheDay(who);

        http.post("two-factor/verify", "email", who, "code", challenge(who)).is(200);
    }

    @Test
    void aHundredAliasesShareOneMailboxWhoseOwnerCanStillSignUp() {
        String who = address();
        List<String> aliases = IntStream.range(0, 100)
                .mapToObj(n -> who.replace("@", "+" + n + "@"))
                .toList();

        aliases.forEach(alias -> {
            signUp(alias);
            http.post("/v1/password-resets", "email", alias).is(202);
            after(Duration.ofMinutes(1));
            deployment.allMail(alias);
        });

        assertThat(aliases.stream().flatMap(alias -> mail.all(alias).stream())).hasSize(20);
        signUp(who);
        http.post("/v1/accounts/verify", "token", mail.token(who, "verify-email"))
                .is(204);
    }

    @Test
    void anAccountCannotFloodTheAddressThatItAsksToMoveTo() {
        String target = address();
        Http user = signedIn(created("user"));

        for (int n = 0; n < 20; n++) {
            after(Duration.ofMinutes(2));
            user.put("update-profile", "email", target).is(200);
        }

        user.put("update-profile", "email", target).is(429);
    }
}
