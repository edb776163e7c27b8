package dev.portero.bootstrap.factors;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.V1EndToEnd;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PasswordlessTest extends V1EndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"policy.passwordless", "true"};
    }

    private Answer request(String who, String delivery) {
        return http.post("/v1/sessions/email/request", "email", who, "delivery", delivery);
    }

    @Test
    void aLinkWorksOnceAndOpeningItSpendsNothing() {
        String who = account();
        request(address(), null).is(202);
        request(who, null).is(202);
        String token = mail.token(who, "sign-in");
        http.get("/sign-in?token=" + token);
        http.get("/v1/sessions/email?token=" + token).is(405);
        http.post("/v1/sessions/email", "token", token).is(201).has("user/email", who);
        problem(http.post("/v1/sessions/email", "token", token), 401, "invalid_code");
    }

    @Test
    void aCodeIsLimitedAndIsNoSecondFactor() {
        String who = twoFactorAccount();
        String challenge = signIn(who, PASSWORD).text("challenge");
        mail.code(who);
        request(who, "code").is(202);
        String code = mail.code(who);
        answer(challenge, "email", code).is(401);
        IntStream.range(0, 5)
                .forEach(n -> http.post("/v1/sessions/email", "email", who, "code", otherThan(code))
                        .is(401));
        problem(http.post("/v1/sessions/email", "email", who, "code", code), 401, "invalid_code");
    }

    @Test
    void itIsOffByDefaultForLinksAlreadySentToo() {
        String who = account();
        request(who, "link").is(202);
        String token = mail.token(who, "sign-in");
        deployment.restart("policy.passwordless", "");
        problem(request(who, "link"), 403, "passwordless_off");
        problem(http.post("/v1/sessions/email", "token", token), 403, "passwordless_off");
        deployment.restart(settings());
    }
}
