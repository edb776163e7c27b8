package dev.portero.bootstrap.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.properties.SessionModel.Kind;
import dev.portero.bootstrap.properties.SessionModel.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SessionPropertiesTest extends Deployed {
    enum Verb {
        SIGN_IN,
        USE,
        REFRESH,
        SIGN_OUT,
        ASK_FOR_CODE,
        RESET,
        BLOCK,
        WAIT
    }

    record Step(Verb verb, int choice) {}

    /** On and beside each limit. */
    private static final List<Duration> WAITS = Stream.of(
                    "PT1S",
                    "PT29S",
                    "PT30S",
                    "PT1M59S",
                    "PT2M",
                    "PT14M59S",
                    "PT15M",
                    "PT59M59S",
                    "PT1H",
                    "P6D",
                    "P7D",
                    "P13D")
            .map(Duration::parse)
            .toList();

    private SessionModel model;
    private String who;
    private List<String> codes;

    @Provide
    Arbitrary<List<Step>> histories() {
        Arbitrary<Verb> verbs = Arbitraries.oneOf(
                Arbitraries.of(Verb.class),
                Arbitraries.of(Verb.SIGN_IN, Verb.USE, Verb.REFRESH, Verb.REFRESH, Verb.WAIT));
        return Combinators.combine(verbs, Arbitraries.integers().between(0, 23))
                .as(Step::new)
                .list()
                .ofMinSize(15)
                .ofMaxSize(40);
    }

    @Property(seed = "4817", tries = 60)
    void noRevokedTokenOrSpentCodeWorksAndNoValidOneIsRefused(@ForAll("histories") List<Step> history) {
        model = new SessionModel(deployment.clock);
        who = account("user");
        codes = new ArrayList<>();
        signIn(Kind.JWT);
        history.forEach(this::take);
        List.copyOf(model.tokens).forEach(this::use);
    }

    private void take(Step step) {
        // Low choices are recent tokens, which are the likeliest to be alive.
        Token token = model.tokens.reversed().get(step.choice() / 3 % model.tokens.size());
        switch (step.verb()) {
            case SIGN_IN -> signIn(List.of(Kind.values()).get(step.choice() % 3));
            case USE -> use(token);
            case REFRESH -> refresh(token);
            case SIGN_OUT -> signOut(token);
            case ASK_FOR_CODE -> askForCode();
            case RESET -> reset(step.choice());
            case BLOCK -> blockOrUnblock();
            case WAIT -> deployment.clock.advance(WAITS.get(step.choice() % WAITS.size()));
        }
    }

    private void signIn(Kind kind) {
        Answer answer = http.post(
                Map.of(Kind.OPAQUE, "login", Kind.JWT, "/login", Kind.V1, "/v1/sessions")
                        .get(kind),
                "email",
                who,
                "password",
                PASSWORD);
        assertThat(answer.status() == 403).isEqualTo(model.blocked);
        if (!model.blocked) {
            Instant now = deployment.clock.instant();
            model.tokens.add(new Token(
                    new SessionModel.Session(kind, now),
                    answer.text(kind == Kind.OPAQUE ? "token" : "access_token"),
                    answer.at("refresh_token").asString(""),
                    now));
        }
    }

    private void use(Token token) {
        boolean renews = token.session.kind == Kind.JWT && model.hasExpired(token) && model.yieldsSuccessor(token);
        String header = http.bearer(token.text)
                .get("/v1/check")
                .is(model.accepts(token) ? 200 : 401)
                .header("Authorization");
        assertThat(header != null).as("renewed").isEqualTo(renews);
        if (renews) {
            assertThat(header)
                    .isEqualTo("Bearer " + model.succeed(token, header.substring("Bearer ".length()), "").text);
        }
    }

    private void refresh(Token token) {
        boolean v1 = token.session.kind == Kind.V1;
        boolean yields = model.yieldsSuccessor(token);
        Answer answer = (v1
                        ? http.post("/v1/sessions/refresh", "refresh_token", token.refreshToken)
                        : http.bearer(token.text).post("/refresh-jwt"))
                .is(yields ? 200 : 401);
        if (yields) {
            Token successor = model.succeed(
                    token,
                    answer.text("access_token"),
                    answer.at("refresh_token").asString(""));
            assertThat(v1 ? answer.text("refresh_token") : answer.text("access_token"))
                    .isEqualTo(v1 ? successor.refreshToken : successor.text);
        } else if (v1) {
            token.session.ended = true;
        }
    }

    private void signOut(Token token) {
        // Used first, so that the model learns of the renewal that signing out would hide.
        use(token);
        boolean accepted = model.accepts(token);
        http.bearer(token.text).post("/logout").is(accepted ? 204 : 401);
        if (accepted && token.session.kind != Kind.JWT) {
            token.session.ended = true;
        } else if (accepted && token.session.signedOutAt == null) {
            token.session.signedOutAt = deployment.clock.instant();
        }
    }

    private void askForCode() {
        // Stays under the limits on mails and wrong tries, which have tests of their own.
        if (codes.size() < 4) {
            http.post("forgot-password", "email", who).is(200);
            model.liveCode = deployment.mail.code(who);
            model.codeSentAt = deployment.clock.instant();
            codes.add(model.liveCode);
        }
    }

    private void reset(int choice) {
        String code = codes.isEmpty() ? "000000" : codes.reversed().get(choice / 8 % codes.size());
        boolean live = model.liveCode != null && model.within(Duration.ofMinutes(15), model.codeSentAt);
        boolean works = live && code.equals(model.liveCode);
        if (live && !works && ++model.wrongTries > 4) {
            return;
        }
        http.post("reset-password", "email", who, "code", code, "password", PASSWORD, "password_confirmation", PASSWORD)
                .is(works ? 200 : 422);
        if (works) {
            model.endEverything();
        }
    }

    private void blockOrUnblock() {
        model.blocked = !model.blocked;
        command("user", model.blocked ? "block" : "unblock", who);
        if (model.blocked) {
            model.endEverything();
        }
    }
}
