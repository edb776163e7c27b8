package dev.portero.bootstrap.pages;

import static dev.portero.bootstrap.harness.Deployment.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.domain.account.KeyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.virtualauthenticator.VirtualAuthenticator;

class AccountPageTest extends PagesEndToEnd {
    @Override
    protected String[] settings() {
        return new String[] {"passkeys.rp-id", "localhost"};
    }

    @Test
    void registersSignsInAndChangesThePassword() {
        String who = address();
        tab.open("/account").shows("Sign in to Portero").isAccessible().press("Create an account");
        tab.type("Name", MARKUP)
                .type("Email", who)
                .type("Password", "password")
                .press("Create an account")
                .shows("very common")
                .isAccessible();
        tab.type("Password", PASSWORD).press("Create an account").shows("Check your mail");
        openLink(who, "verify-email").press("Verify my address").press("Go to sign-in");
        tab.signIn(who, "not-the-one").shows("The address or the password is wrong");
        tab.signIn(who, PASSWORD).shows("Recovery address").isAccessible();
        assertThat(tab.field("Name").getDomProperty("value")).isEqualTo(MARKUP);
        assertThat(browser.driver.executeScript("return localStorage.length")).isEqualTo(0L);

        // Past the access token's life, so the page has to refresh it.
        after(Duration.ofMinutes(16));
        tab.press("Security")
                .press("Change password")
                .type("Current password", PASSWORD)
                .type("New password", NEW_PASSWORD)
                .press("Continue")
                .shows("Done.");
        Answer elsewhere = signIn(who, NEW_PASSWORD).is(201);
        tab.open("/account#/sessions")
                .shows("This device")
                .isAccessible()
                .press("End all other sessions")
                .lacks("End all other");
        refresh(elsewhere).is(401);
        tab.press("Sign out").shows("Sign in to Portero");
        assertThat(browser.driver.executeScript("return sessionStorage.length")).isEqualTo(0L);
    }

    @Test
    void passwordFieldsAreMaskedAndOpenToPastingAndManagers() {
        WebElement field = tab.open("/account").shows("Sign in to Portero").field("Password");
        assertThat(List.of(field.getDomAttribute("type"), field.getDomAttribute("autocomplete")))
                .containsExactly("password", "current-password");
        assertThat(browser.driver.executeScript(
                        "return arguments[0].dispatchEvent(new Event('paste', {bubbles: true, cancelable: true}))",
                        field))
                .isEqualTo(true);
    }

    @Test
    void setsUpAnAuthenticatorAppAndSignsInWithItOrARecoveryCode() {
        String who = account();
        tab.open("/account#/security")
                .signIn(who, PASSWORD)
                .press("Set up an app")
                .type("Current password", PASSWORD)
                .press("Continue");
        String secret = tab.shows("Scan this").isAccessible().text("dialog pre");
        tab.type("Code", appCode(secret, 0)).press("Turn on");
        String recoveryCode = tab.text(".codes").lines().findFirst().orElseThrow();
        tab.press("I have saved them").shows("Unused: 10").isAccessible().press("Sign out");

        after(Duration.ofMinutes(2));
        tab.shows("Sign in to")
                .signIn(who, PASSWORD)
                .type("Code", appCode(secret, 0))
                .press("Continue")
                .press("Sign out");
        tab.shows("Sign in to")
                .signIn(who, PASSWORD)
                .press("Use a recovery code")
                .type("Code", recoveryCode)
                .press("Continue");
        tab.press("Security").shows("Unused: 9");
    }

    @Test
    void addsAPasskeyAndSignsInWithItAloneOrAsTheSecondStep() {
        String who = account();
        VirtualAuthenticator authenticator = browser.addAuthenticator();
        tab.open("/account#/security")
                .signIn(who, PASSWORD)
                .press("Add a passkey")
                .type("Current password", PASSWORD)
                .press("Continue");
        tab.type("A name to know it by", MARKUP)
                .press("Create the passkey")
                .press("I have saved them")
                .shows(MARKUP)
                .press("Sign out");
        tab.press("Sign in with a passkey").shows(who).press("Sign out");
        tab.shows("Sign in to")
                .signIn(who, PASSWORD)
                .press("Use a passkey")
                .press("Sessions")
                .shows("Password + Passkey");
        browser.driver.removeVirtualAuthenticator(authenticator);
    }

    @Test
    void downloadsAKeyFileAndSignsInWithIt(@TempDir Path downloads) {
        String who = accountByUniMaps();
        browser.driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        tab.open("/account#/security")
                .signIn(who, PASSWORD)
                .press("Download a key file")
                .type("Current password", PASSWORD)
                .press("Continue");
        Path key = downloads.resolve(KeyFile.FILE_NAME);
        Deployment.eventually().until(() -> Files.exists(key));
        tab.press("Sign out")
                .press("Sign in with a key file")
                .type("Email", who)
                .type("Key file", key.toString())
                .press("Sign in");
        tab.press("Sessions").shows("Key file", "This device");
    }

    @Test
    void aDuplicatedTabSignsNobodyOut() {
        tab.open("/account").signIn(accountByUniMaps(), PASSWORD).shows("Recovery address");
        String first = browser.driver.getWindowHandle();
        Object copied = storedToken();
        after(Duration.ofMinutes(16));
        browser.driver.executeScript("open(location.href, 'duplicate')");
        eventually().until(() -> !storedToken().equals(copied));

        after(Duration.ofMinutes(16));
        tab.press("Sessions").shows("This device");
        browser.driver.switchTo().window("duplicate");
        after(Duration.ofMinutes(16));
        tab.press("Sessions").shows("This device");
        browser.driver.close();
        browser.driver.switchTo().window(first);
    }

    private Object storedToken() {
        return browser.driver.executeScript("return Object.values(sessionStorage).join()");
    }

    @Test
    void asksForAMailedCode() {
        String who = twoFactorAccount();
        tab.open("/account")
                .signIn(who, PASSWORD)
                .type("Code", mail.code(who))
                .press("Continue")
                .shows("Recovery address");
    }
}
