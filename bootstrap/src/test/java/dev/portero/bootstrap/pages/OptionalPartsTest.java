package dev.portero.bootstrap.pages;

import dev.portero.application.programs.OutsideServices;
import dev.portero.bootstrap.harness.Backend;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The pages of what a deployment turns on: a CAPTCHA, trusted devices and webhooks; and keys and edits. */
class OptionalPartsTest extends PagesEndToEnd {
    @AutoClose
    private final OutsideServices services = new OutsideServices();

    @AutoClose
    private Backend backend;

    @Override
    protected void prepare() {
        backend = new Backend(deployment, "backend");
        deployment.set(
                "v1.trust-device",
                "30d",
                "webhooks.backend.events",
                "account.blocked",
                "captcha.secret",
                OutsideServices.CAPTCHA_SECRET,
                "captcha.site-key",
                "site",
                "captcha.verify-url",
                services.site.url() + "/siteverify",
                "captcha.script-url",
                services.site.url() + "/api.js");
    }

    @Test
    void signingUpTakesTheCaptcha() {
        String who = address();
        tab.open("/account")
                .press("Create an account")
                .type("Name", "Ana")
                .type("Email", who)
                .type("Password", PASSWORD)
                .press("Create an account")
                .shows("Finish the check");
        browser.driver.switchTo().frame(0);
        tab.press("I am a person");
        browser.driver.switchTo().defaultContent();
        tab.press("Create an account").shows("Check your mail");
        mail.token(who, "verify-email");
    }

    @Test
    void aDeviceIsTrustedAndRevokedAndAKeyIsMadeAndRevoked() {
        String who = twoFactorAccount();
        tab.open("/account")
                .signIn(who, PASSWORD)
                .type("Code", mail.code(who))
                .isAccessible()
                .field("Trust this device")
                .click();
        tab.press("Continue")
                .press("Sign out")
                .signIn(who, PASSWORD)
                .press("Security")
                .shows("Trusted devices")
                .press("Revoke")
                .lacks("Trusted devices");
        tab.press("New API key")
                .type("Current password", PASSWORD)
                .type("Name", MARKUP)
                .press("Continue")
                .shows("Copy it now");
        Http script = http.bearer(tab.text("dialog pre"));
        script.get("/v1/me").is(200);
        tab.press("Continue").shows(MARKUP).isAccessible().press("Revoke").lacks(MARKUP);
        script.get("/v1/me").is(401);
        tab.press("Profile")
                .shows("A copy of your data")
                .press("Sign out")
                .signIn(who, PASSWORD)
                .shows("Trust this device");
    }

    @Test
    void theConsoleEditsVerifiesResetsAndRetriesAWebhook() {
        String who = unverifiedByUniMaps();
        String next = address();
        tab.open("/admin#/users/" + idOf(who))
                .signIn(created("admin"), PASSWORD)
                .press("Mark as verified")
                .press("Mark as verified")
                .lacks("Mark as verified");
        tab.press("Edit")
                .type("Email", next)
                .type("Groups", "staff lab")
                .press("Save")
                .shows(next, "lab, staff")
                .press("Send a reset link");
        mail.token(next, "recover-password");
        tab.press("Require a new password")
                .shows("API keys stop working")
                .press("Require a new password")
                .shows("New password required");
        signIn(next, PASSWORD).is(401);

        backend.answers(500);
        block(next);
        Deployment.eventually()
                .until(() -> !deployment
                        .query("SELECT id FROM callbacks WHERE last_error IS NOT NULL")
                        .isEmpty());
        backend.answers(204);
        tab.press("Failed webhooks")
                .shows("account.blocked", "status 500")
                .isAccessible()
                .press("Try again");
        Deployment.eventually().until(() -> backend.types(idOf(next)).size() == 1);
    }
}
