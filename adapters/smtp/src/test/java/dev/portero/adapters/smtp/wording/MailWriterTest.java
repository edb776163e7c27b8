package dev.portero.adapters.smtp.wording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.mail.Letter;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MailWriterTest {
    private static final EmailAddress TO = EmailAddress.parse("o'b+x@example.org");
    private static final Mail.Enclosure TOKEN =
            new Mail.Enclosure(new Secret("t0ken"), Shape.TOKEN, Duration.ofDays(7));

    private final MailWriter writer =
            new MailWriter(new Links("https://app.example.org/auth", "https://id.example.org"), "<b>Campus</b>");

    @ParameterizedTest
    @EnumSource
    void everyTopicIsWordedInBothLanguages(Topic topic) {
        Letter english = writer.write(new Mail(topic, TO, Language.ENGLISH, null));
        Letter spanish = writer.write(new Mail(topic, TO, Language.SPANISH, null));
        assertThat(english.subject()).isNotEqualTo(spanish.subject());
        assertThat(List.of(english.text(), spanish.text()))
                .allSatisfy(text -> assertThat(text).contains("<b>Campus</b>").doesNotContain("{"));
        assertThat(spanish.html()).contains("lang=\"es\"", "&lt;b&gt;Campus").doesNotContain("<b>");
    }

    @ParameterizedTest
    @CsvSource({
        "VERIFY_ADDRESS, verify-email?token=t0ken",
        "INVITATION, confirm-account?token=t0ken",
        "RESET_PASSWORD, recover-password?token=t0ken&email=o%27b%2Bx%40example.org",
        "CHANGE_ADDRESS, confirm-email?token=t0ken&email=o%27b%2Bx%40example.org"
    })
    void aLinkStandsAloneOnItsLine(Topic topic, String page) {
        assertThat(writer.write(new Mail(topic, TO, Language.ENGLISH, TOKEN))
                        .text()
                        .lines())
                .contains("https://app.example.org/auth/" + page, "Open this link within 7 days.");
    }

    @Test
    void aLinkBesideACodeOrInItsPlaceLeadsToPorterosOwnPage() {
        String link = "https://id.example.org/recover-password?token=t0ken&email=o%27b%2Bx%40example.org";
        Mail code = new Mail(
                Topic.RESET_PASSWORD,
                TO,
                Language.ENGLISH,
                new Mail.Enclosure(new Secret("004217"), Shape.SIX_DIGITS, Duration.ofDays(7)));

        assertThat(writer.write(code, new MailTransport.Addendum(Topic.RESET_PASSWORD_BY_LINK, TOKEN, null))
                        .text()
                        .lines())
                .containsSubsequence(
                        "Enter this code within 7 days. If it is refused, open the link instead.", "004217", link);
        assertThat(writer.write(new Mail(Topic.RESET_PASSWORD_BY_LINK, TO, Language.ENGLISH, TOKEN))
                        .link())
                .isEqualTo(link);
    }

    @Test
    void theNoticeOfAResetNamesTheRecoveryAddressBesideItsLink() {
        Letter letter = writer.write(
                new Mail(Topic.PASSWORD_CHANGED, TO, Language.ENGLISH, null),
                new MailTransport.Addendum(
                        Topic.CONFIRM_RECOVERY_ADDRESS, TOKEN, EmailAddress.parse("a&b@example.net")));

        assertThat(letter.text()).contains("recovery address a&b@example.net gets no key files");
        assertThat(letter.html()).contains("a&amp;b@example.net");
        assertThat(letter.link()).isEqualTo("https://id.example.org/confirm-recovery-email?token=t0ken");
    }
}
