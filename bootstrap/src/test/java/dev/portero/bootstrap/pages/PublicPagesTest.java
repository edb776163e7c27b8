package dev.portero.bootstrap.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Deployment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages that need no session. */
class PublicPagesTest extends PagesEndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"policy.passwordless", "true"};
    }

    @Test
    void openingALinkSpendsNothingAndHidesItsToken() {
        String who = unverified();
        String link = "/verify-email?token=" + mail.token(who, "verify-email");
        tab.open(link).shows("Verify my address", "I did not sign up").isAccessible();
        assertThat(browser.driver.getCurrentUrl()).endsWith("/verify-email");
        problem(signIn(who, PASSWORD), 403, "email_not_verified");

        browser.driver.navigate().refresh();
        tab.type("Password", NEW_PASSWORD).press("Verify my address").shows("That is not the password");
        tab.type("Password", PASSWORD).press("Verify my address").shows("Your address is verified");
        tokens(who);
        tab.open(link).shows("no longer works", "just sign in");
    }

    @Test
    void aSignInLinkThatNeedsAResetOffersOne() {
        String who = unverified();
        http.with("User-Agent", "a phone")
                .post("/v1/accounts/verify", "token", mail.token(who, "verify-email"))
                .is(204);
        http.post("/v1/sessions/email/request", "email", who).is(202);

        openLink(who, "sign-in")
                .press("Sign in")
                .shows("only after you reset it")
                .isAccessible();
        tab.type("Email", who).press("Send the mail").shows("Check your mail");

        assertThat(mail.token(who, "recover-password")).isNotEmpty();
    }

    @Test
    void someoneWhoDidNotSignUpTakesTheAddress() {
        String who = unverifiedByUniMaps();

        openLink(who, "verify-email").press("I did not sign up").isAccessible();
        tab.type("Name", "Eva Gil")
                .type("New password", NEW_PASSWORD)
                .press("Set the password")
                .shows("Your address is verified");

        signIn(who, PASSWORD).is(401);
        signIn(who, NEW_PASSWORD).has("user/name", "Eva Gil").has("user/recovery_email", null);
    }

    @Test
    void theMailOfAResetLeadsToThePageThatConfirmsTheRecoveryAddress() {
        String who = accountByUniMaps();
        reset(who, resetCode(who)).is(200);
        tab.open("/account")
                .signIn(who, NEW_PASSWORD)
                .shows("Suspended", "safe." + who)
                .isAccessible();

        tab.open(mail.take(who, "http://[^/]+(/confirm-recovery-email\\S+)"))
                .isAccessible()
                .press("That address is mine")
                .shows("All set");

        tab.open("/account").shows("safe." + who).lacks("Suspended");
    }

    @Test
    void withoutV1TheVerificationLinkAsksForThePasswordToo() {
        deployment.restart("apis", "unimaps");
        try {
            String who = unverifiedByUniMaps();
            openLink(who, "verify-email")
                    .type("Password", NEW_PASSWORD)
                    .press("Verify my address")
                    .shows("no coincide");
            tab.type("Password", PASSWORD).press("Verify my address").shows("Your address is verified");
        } finally {
            deployment.restart("apis", "unimaps,airguide,jwt,v1,oidc");
        }
    }

    @Test
    void theLinkOfAContestedAddressAsksForAPassword() {
        String who = unverified();
        http.post("/v1/accounts", "email", who, "password", "puerta-falsa-7731", "name", "Mallory")
                .is(202);

        openLink(who, "verify-email").shows("different passwords").isAccessible();
        tab.type("Name", "Ana Ruiz")
                .type("New password", NEW_PASSWORD)
                .press("Set the password")
                .shows("Your address is verified");

        signIn(who, NEW_PASSWORD).is(201).has("user/name", "Ana Ruiz");
    }

    @Test
    void anExpiredResetLinkOffersANewOne() {
        String who = account();
        tab.open("/account")
                .press("Reset your password")
                .type("Email", who)
                .press("Send the mail")
                .shows("Check your mail");
        openLink(who, "recover-password").type("New password", NEW_PASSWORD);
        after(Duration.ofMinutes(16));
        tab.press("Set the password")
                .shows("This link has expired")
                .isAccessible()
                .press("Mail me a new link");
        openLink(who, "recover-password")
                .type("New password", NEW_PASSWORD)
                .press("Set the password")
                .shows("Your password is changed");
        signIn(who, NEW_PASSWORD).is(201);
    }

    @Test
    void aLinkMovesTheAccountAndAnotherSignsItIn() {
        String next = address();
        session(accountByUniMaps())
                .post("/v1/me/email", "email", next, "password", PASSWORD)
                .is(202);
        openLink(next, "confirm-email")
                .type("Password", PASSWORD)
                .press("Confirm this address")
                .press("Go to sign-in");
        tab.press("Get a sign-in link")
                .type("Email", next)
                .press("Send the mail")
                .shows("Check your mail");
        openLink(next, "sign-in").press("Sign in").shows(next, "Recovery address");
    }

    @Test
    void withoutV1ALinkGoesBackToTheApiThatMailedIt(@TempDir Path folder) {
        try (Deployment jwt = new Deployment(folder, "apis", "jwt").start()) {
            jwt.command("", "user", "invite", "--email", "guest@example.org", "--name", "Guest");
            // The server finds mail that a command queued when it next starts, if not before.
            jwt.restart();
            String link = "/confirm-account?token=" + jwt.mail.token("guest@example.org", "confirm-account");
            Tab page = new Tab(browser.driver, jwt.settings().publicUrl());
            page.open(link)
                    .type("New password", PASSWORD)
                    .press("Set the password")
                    .shows("Your account is ready");
            jwt.http()
                    .post("/login", "email", "guest@example.org", "password", PASSWORD)
                    .is(200);
            page.open(link)
                    .type("New password", PASSWORD)
                    .press("Set the password")
                    .shows("invite you again");
        }
    }

    @Test
    void theInboxShowsMailAsItComes(@TempDir Path folder) {
        try (Deployment dev = new Deployment(folder).start(true)) {
            Tab inbox = new Tab(browser.driver, dev.settings().publicUrl())
                    .open("/")
                    .press("Development inbox")
                    .shows("No mail yet");
            dev.http()
                    .post("/v1/accounts", "email", "ana@example.org", "password", PASSWORD, "name", "Ana")
                    .is(202);
            inbox.shows("Verify your email address", "ana@example.org", "Open the link")
                    .isAccessible();
            browser.driver.get("about:blank");
        }
    }

    @Test
    void theReferenceUnfoldsEveryRouteAlsoInSpanishAndInTheDark() {
        tab.open("/")
                .shows("API reference")
                .isAccessible()
                .choose("Theme", "Dark")
                .press("API reference");
        tab.press("/v1/accounts/verify").shows("token*", "Needs no token").isAccessible();
        for (String api : List.of("unimaps", "airguide", "jwt", "v1")) {
            tab.open("/docs#/" + api).shows("OpenAPI document");
            browser.driver.executeScript("document.querySelectorAll('.operation').forEach(route => route.open = true)");
            tab.shows("Responses");
        }
        tab.choose("Language", "Español").shows("Documento OpenAPI");
    }

    @Test
    void theChecksNoticeAPlantedFlaw() {
        tab.open("/").shows("Welcome");
        browser.driver.executeScript(
                "document.querySelector('main').append(document.createElement('input')); document.body.setAttribute('style', 'color: red')");
        assertThat(tab.violations()).anyMatch(violation -> violation.startsWith("label"));
        assertThat(tab.complaints()).anyMatch(complaint -> complaint.contains("Content Security Policy"));
    }
}
