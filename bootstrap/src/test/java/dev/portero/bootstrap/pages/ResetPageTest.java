package dev.portero.bootstrap.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The link that comes with a reset code, where only the API that mailed it is on. */
class ResetPageTest extends PagesEndToEnd {
    @ParameterizedTest
    @CsvSource({"unimaps, email", "airguide, correo"})
    void theLinkResetsWhenTheCodeIsDeadAndAUsedOneOffersAnother(String api, String field) {
        deployment.restart("apis", api);
        String who = created("user");
        http.post("forgot-password", field, who).is(200);
        String link = mail.take(who, "http://[^/]+(/recover-password\\S+)");

        tab.open(link)
                .type("New password", "password")
                .press("Set the password")
                .shows("común");
        tab.type("New password", NEW_PASSWORD).press("Set the password").shows("All set");
        http.post("login", field, who, "password", NEW_PASSWORD).is(200);

        tab.open(link)
                .type("New password", PASSWORD)
                .press("Set the password")
                .press("new link")
                .shows("Check your mail");
        assertThat(mail.take(who, "http://[^/]+(/recover-password\\S+)")).isNotEqualTo(link);
    }
}
