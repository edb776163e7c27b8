package dev.portero.bootstrap.pages;

import static dev.portero.bootstrap.harness.Deployment.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A browser tab, used as a person would: by the words on labels and buttons. Every step waits for its page. */
record Tab(ChromeDriver driver, String origin) {
    /** An open dialog makes the rest of the page unreachable. */
    private static final String REACHABLE = "(//dialog | /html/body[not(dialog)])";

    Tab open(String path) {
        // Otherwise a change of fragment alone would not load the page.
        driver.get("about:blank");
        driver.get(origin + path);
        return this;
    }

    Tab type(String label, String text) {
        return patiently(() -> {
            WebElement field = field(label);
            field.clear();
            field.sendKeys(text);
        });
    }

    Tab choose(String menu, String option) {
        return patiently(() -> driver.findElement(
                        By.xpath("//select[@aria-label='%s' or @id=//label[.='%s']/@for]/option[.='%s']"
                                .formatted(menu, menu, option)))
                .click());
    }

    Tab press(String words) {
        return patiently(() -> driver.findElement(By.xpath(
                        REACHABLE + "//*[self::button or self::a or self::summary][contains(., '" + words + "')]"))
                .click());
    }

    Tab signIn(String who, String password) {
        return type("Email", who).type("Password", password).press("Sign in");
    }

    Tab shows(String... texts) {
        return patiently(() -> assertThat(text("body")).contains(texts));
    }

    Tab lacks(String text) {
        return patiently(() -> assertThat(text("body")).doesNotContain(text, "Loading…"));
    }

    String text(String selector) {
        return eventually()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .until(() -> driver.findElement(By.cssSelector(selector)).getText(), Objects::nonNull);
    }

    WebElement field(String label) {
        return driver.findElement(By.xpath(REACHABLE + "//*[@id=//label[.='" + label + "']/@for][not(@hidden)]"));
    }

    Tab isAccessible() {
        lacks("Loading…");
        assertThat(violations()).isEmpty();
        return this;
    }

    List<String> violations() {
        // Without frames to look into, the mode that opens a second window only costs time.
        Results results =
                new AxeBuilder().setLegacyMode(true).disableIframeTesting().analyze(driver);
        assertThat(results.isErrored()).as(results.getErrorMessage()).isFalse();
        return results.getViolations().stream()
                .map(rule -> rule.getId() + " " + rule.getNodes().getFirst().getHtml())
                .toList();
    }

    /** Script errors and policy violations since the last call. A request that the API refused is neither. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message ->
                        !message.contains("the server responded with a status") || message.contains("/assets/"))
                .toList();
    }

    private Tab patiently(ThrowingRunnable step) {
        eventually().ignoreExceptionsInstanceOf(WebDriverException.class).untilAsserted(step);
        return this;
    }
}
