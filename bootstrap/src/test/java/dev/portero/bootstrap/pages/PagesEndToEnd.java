package dev.portero.bootstrap.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.factors.FactorsEndToEnd;
import dev.portero.bootstrap.harness.Browser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.Dimension;

/** One browser for a test class. A test starts signed out, and fails on any script error or policy violation. */
abstract class PagesEndToEnd extends FactorsEndToEnd {
    protected static final String MARKUP = "<img src=x onerror=alert(1)>";

    @AutoClose
    protected Browser browser;

    protected Tab tab;

    @BeforeEach
    final void openTab() {
        if (browser == null) {
            browser = new Browser();
        }
        tab = new Tab(browser.driver, "http://localhost:" + http.port()).open("/health/live");
        browser.driver.manage().window().setSize(new Dimension(1200, 900));
        browser.driver.executeScript("sessionStorage.clear(); localStorage.clear()");
    }

    @AfterEach
    final void hadNoComplaints() {
        if (tab != null) {
            assertThat(tab.complaints()).isEmpty();
        }
    }

    protected final Tab openLink(String who, String page) {
        return tab.open(mail.take(who, "(?m)^https://app.example.org(/" + page + "\\?\\S+)"));
    }
}
