package dev.portero.bootstrap.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.adapters.provider.StandIn;
import dev.portero.application.contract.Race;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Deployment;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which account an identity gets, and what else holds on the way in. */
class WhoseAccountTest extends ProviderEndToEnd {
    @AutoClose
    private Campus staff;

    @Override
    protected void prepare() {
        super.prepare();
        staff = new Campus(deployment, "staff", ProviderType.OIDC, "domains", "Example.org", "trust-email", "true");
    }

    @Test
    void theIdentityCountsAndNotItsAddress() {
        String who = address();
        String victim = account();
        Map<String, Object> person = campus.person(who);
        campus.signIn(person).is(201);
        campus.signIn(StandIn.with(person, "email", victim)).has("user/email", who);
        campus.signIn(StandIn.with(person, "email", null)).has("user/email", who);
        String other = address();
        staff.signIn(StandIn.with(person, "email", other)).has("user/email", other);
    }

    @Test
    void aVouchedAddressJoinsItsAccountAndTheOwnerIsTold() {
        String who = account();
        campus.signIn(campus.person(who.toUpperCase(Locale.ROOT)))
                .is(201)
                .has("user/id", idOf(who))
                .has("user/name", "María López");
        mail.take(who, "Se vinculó otra cuenta");
        tokens(who);
    }

    @Test
    void anAddressThatNobodyVouchesForNeitherJoinsNorMakesAnAccount() {
        String taken = account();
        String free = address();
        for (String who : List.of(taken, free)) {
            problem(campus.signIn(campus.person(who, "email_verified", false)), 403, "link_required");
            problem(campus.signIn(campus.person(who, "email_verified", null)), 403, "link_required");
        }
        assertThat(linkedTo(taken)).isEmpty();
        assertThat(deployment.query("SELECT email FROM accounts")).doesNotContain(free);
    }

    @Test
    void trustFillsASilenceAndDomainsTakeAVouchedAddress() {
        staff.signIn(staff.person(address(), "email_verified", null)).is(201);
        assertThat(Stream.of(
                                staff.person(address(), "email_verified", false),
                                staff.person("a@sub.example.org"),
                                staff.person("a@evilexample.org"),
                                staff.person("", "email", null))
                        .map(person -> staff.visit(person).error()))
                .containsOnly("domain_not_allowed");
    }

    @Test
    void nothingThatAClaimantSetSurvivesTheJoin() {
        String who = unverifiedByUniMaps();
        String link = mail.token(who, "verify-email");
        String key = mailedKey(who);
        campus.signIn(campus.person(who))
                .is(201)
                .has("user/name", "Ana Ruiz")
                .has("user/recovery_email", null)
                .has("user/has_password", false);
        signIn(who, PASSWORD).is(401);
        http.post("/v1/sessions/key-file", "email", who, "key", key).is(401);
        http.post("/v1/accounts/verify", "token", link).is(422);
    }

    @Test
    void aClaimantsChoiceOfApiDoesNotMakeTheOwnerWait() {
        String who = address();
        http.post("register", "correo", who, "password", PASSWORD, "nombre", "Mallory", "matricula", Samples.unique())
                .is(201);
        airGuideLogin(who, PASSWORD);
        campus.signIn(campus.person(who))
                .is(201)
                .has("user/member_number", null)
                .has("user/role", "user")
                .has("user/name", "Ana Ruiz");
    }

    @Test
    void aBlockedClaimStaysBlockedAndUnlinked() {
        String who = unverified();
        block(who);
        problem(campus.signIn(campus.person(who)), 403, "account_blocked");
        assertThat(linkedTo(who)).isEmpty();
    }

    @Test
    void parallelFirstSignInsMakeOneAccountWithOneLink() {
        String who = address();
        Map<String, Object> person = campus.person(who);
        assertThat(Set.copyOf(Race.of(5, n -> campus.signIn(person).is(201).text("user/id"))))
                .hasSize(1);
        assertThat(linkedTo(who)).hasSize(1);
    }

    @Test
    void theSecondStepRemembersTheFirst() {
        String who = account();
        App app = addApp(session(who));
        String challenge = campus.signIn(campus.person(who))
                .is(200)
                .has("methods/0", "totp")
                .text("challenge");
        assertThat(claims(answer(challenge, "totp", appCode(app.secret(), 0))
                                .is(201)
                                .text("access_token"))
                        .get("amr")
                        .toString())
                .isEqualTo("[\"fed\",\"otp\",\"mfa\"]");

        String mailed = twoFactorAccount();
        challenge = campus.signIn(campus.person(mailed)).is(200).text("challenge");
        String code = mail.code(mailed);
        http.post("two-factor/verify", "email", mailed, "code", code).is(401);
        bearer(answer(challenge, "email", code).is(201))
                .get("/v1/me/events")
                .has("events/0/detail", "provider mailed_code");
    }

    @Test
    void closedRegistrationAndApprovalHoldAndAnInvitationGetsPastBoth(@TempDir Path folder) {
        try (Deployment strict = new Deployment(folder, "policy.approval", "true");
                Campus own = new Campus(strict, "campus", ProviderType.OIDC)) {
            strict.start();
            Map<String, Object> early = own.person("early@example.org");
            problem(own.signIn(early), 403, "approval_pending");
            strict.restart("policy.registration", "closed");
            strict.command("", "user", "approve", "early@example.org");
            own.signIn(early).is(201);
            problem(own.signIn(own.person("late@example.org")), 403, "registration_closed");

            strict.command(
                    "", "user", "invite", "--email", "guest@example.org", "--name", "Eva Gil", "--role", "editor");
            String invitation = strict.mail.token("guest@example.org", "confirm-account");
            own.signIn(own.person("guest@example.org"))
                    .is(201)
                    .has("user/role", "editor")
                    .has("user/name", "Eva Gil");
            strict.http()
                    .post("/v1/accounts/accept-invitation", "token", invitation, "password", PASSWORD)
                    .is(422);
        }
    }
}
