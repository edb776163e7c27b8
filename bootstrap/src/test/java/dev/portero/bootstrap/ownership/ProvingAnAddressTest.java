package dev.portero.bootstrap.ownership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Http;
import dev.portero.domain.value.Sha256;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A link proves a mailbox. Only a verifier or the password ties the account's password to it. */
class ProvingAnAddressTest extends FactorsEndToEnd {
    private static final String VERIFIER = "the verifier of the browser that asked";

    @AutoClose
    private Campus campus;

    enum Link {
        SIGN_UP("verify-email", "/v1/accounts/verify"),
        MOVE("confirm-email", "/v1/accounts/confirm-email");

        final String page;
        final String route;

        Link(String page, String route) {
            this.page = page;
            this.route = route;
        }
    }

    @Override
    protected String[] settings() {
        return new String[] {"policy.passwordless", "true"};
    }

    @Override
    protected void prepare() {
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
    }

    private Http phone() {
        return http.with("User-Agent", "a phone");
    }

    private String askFor(Link link, String who, String verifier) {
        String challenge = Sha256.of(verifier);
        if (link == Link.SIGN_UP) {
            http.post(
                            "/v1/accounts",
                            "email",
                            who,
                            "password",
                            PASSWORD,
                            "name",
                            "Mallory",
                            "code_challenge",
                            challenge)
                    .is(202);
        } else {
            session(account())
                    .post("/v1/me/email", "email", who, "password", PASSWORD, "code_challenge", challenge)
                    .is(202);
        }
        return mail.token(who, link.page);
    }

    private Answer byMailedLink(String who) {
        http.post("/v1/sessions/email/request", "email", who).is(202);
        return http.post("/v1/sessions/email", "token", mail.token(who, "sign-in"));
    }

    @ParameterizedTest
    @CsvSource({"SIGN_UP, code_verifier", "SIGN_UP, password", "MOVE, code_verifier", "MOVE, password"})
    void aRightProofFromAnotherDeviceLeavesNoDoubtAndAWrongOneDoesNothing(Link link, String field) {
        String who = address();
        String token = askFor(link, who, VERIFIER);

        problem(http.post(link.route, "token", token, field, "not the right one"), 422, "password_required");
        assertThat(signIn(who, PASSWORD).status()).isIn(401, 403);

        phone().post(link.route, "token", token, field, field.equals("password") ? PASSWORD : VERIFIER)
                .is(204);
        campus.signIn(campus.person(who)).is(201);
        byMailedLink(who).is(201);
        signIn(who, PASSWORD).is(201);
    }

    @ParameterizedTest
    @EnumSource
    void aLinkAloneFromElsewhereShutsOutTheMailboxUntilAResetHoweverLongThatTakes(Link link) {
        String who = address();
        phone().post(link.route, "token", askFor(link, who, VERIFIER)).is(204);
        session(who).put("/v1/me/password", "password", PASSWORD, "new_password", "otra-clave-suya-19");
        deployment.execute("DELETE FROM audit_log");
        deployment.execute("DELETE FROM tombstones");

        problem(campus.signIn(campus.person(who)), 403, "link_required");
        problem(byMailedLink(who), 403, "reset_required");
        http.post("/v1/sessions/email/request", "email", who, "delivery", "code")
                .is(202);
        problem(http.post("/v1/sessions/email", "email", who, "code", mail.code(who)), 403, "reset_required");

        reset(who, resetCode(who)).is(200);
        byMailedLink(who).is(201);
        campus.signIn(campus.person(who)).is(201);
    }

    @ParameterizedTest
    @EnumSource
    void aLinkAloneFromTheSameClientNeedsNoAuditLog(Link link) {
        String who = address();
        String token = askFor(link, who, VERIFIER);
        deployment.execute("DELETE FROM audit_log");

        http.post(link.route, "token", token).is(204);

        byMailedLink(who).is(201);
    }

    @ParameterizedTest
    @EnumSource
    void guessesAtThePasswordMeetTheLockout(Link link) {
        String token = askFor(link, address(), VERIFIER);
        for (int i = 0; i < 5; i++) {
            http.post(link.route, "token", token, "password", "guess number " + i);
        }

        problem(http.post(link.route, "token", token, "password", PASSWORD), 429, "locked");
        http.post(link.route, "token", token, "code_verifier", VERIFIER).is(204);
    }

    @Test
    void afterARefusalTheLinkClaimsTheAccountWithoutWhatTheOtherPartySet() {
        String who = unverifiedByUniMaps();
        String token = mail.token(who, "verify-email");
        String key = mailedKey(who);
        problem(http.post("/v1/accounts/claim", "token", token, "password", NEW_PASSWORD), 422, "invalid_token");
        problem(http.post("/v1/accounts/verify", "token", token, "code_verifier", VERIFIER), 422, "password_required");

        phone().post("/v1/accounts/claim", "token", token, "password", NEW_PASSWORD)
                .is(204);

        signIn(who, PASSWORD).is(401);
        keyLogin(who, key).is(404);
        signIn(who, NEW_PASSWORD).has("user/recovery_email", null).has("user/name", who.split("@", 2)[0]);
        byMailedLink(who).is(201);
    }

    @Test
    void aClaimFreesTheMemberNumberThatAStrangerTook() {
        String who = address();
        http.post("register", "correo", who, "password", PASSWORD, "nombre", "Mallory", "matricula", Samples.unique())
                .is(201);
        http.post("/v1/accounts/resend-verification", "email", who).is(202);
        String token = mail.token(who, "verify-email");
        http.post("/v1/accounts/verify", "token", token, "password", NEW_PASSWORD)
                .is(422);

        http.post("/v1/accounts/claim", "token", token, "password", NEW_PASSWORD, "name", "Ana")
                .is(204);

        admin().get("/v1/admin/users/" + idOf(who)).has("member_number", null).has("name", "Ana");
    }

    @ParameterizedTest
    @ValueSource(strings = {VERIFIER, "that of a second browser"})
    void eitherBrowserFinishesASignUpThatWasRepeated(String verifier) {
        String who = address();
        askFor(Link.SIGN_UP, who, VERIFIER);
        String token = askFor(Link.SIGN_UP, who, "that of a second browser");

        phone().post("/v1/accounts/verify", "token", token, "code_verifier", verifier)
                .is(204);
    }

    @Test
    void noVerifierTurnsOnAPasswordThatASecondSignUpContested() {
        String who = address();
        String token = askFor(Link.SIGN_UP, who, VERIFIER);
        http.post("/v1/accounts", "email", who, "password", NEW_PASSWORD, "name", "Ana")
                .is(202);

        http.post("/v1/accounts/verify", "token", token, "code_verifier", VERIFIER)
                .is(422)
                .has("contested", true);
    }

    @Test
    void theCompatibleApisTakeThePasswordToo() {
        String who = unverified();
        String token = mail.token(who, "verify-email");
        phone().post("verify-email", "token", token, "password", NEW_PASSWORD).is(422);
        phone().post("verify-email", "token", token, "password", PASSWORD).is(200);
        byMailedLink(who).is(201);

        String next = address();
        token = askFor(Link.MOVE, next, VERIFIER);
        phone().post("/confirm-email", "email", next, "token", token, "password", NEW_PASSWORD)
                .is(422);
        phone().post("/confirm-email", "email", next, "token", token, "password", PASSWORD)
                .is(204);
        byMailedLink(next).is(201);
    }
}
