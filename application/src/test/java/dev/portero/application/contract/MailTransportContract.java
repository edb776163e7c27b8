package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public abstract class MailTransportContract {
    protected abstract MailTransport transport();

    /** The text part of each mail that has reached the address. */
    protected abstract List<String> received(EmailAddress address);

    static Mail code(EmailAddress to, String code) {
        return new Mail(
                Topic.SIGN_IN,
                to,
                Language.SPANISH,
                new Mail.Enclosure(new Secret(code), Shape.SIX_DIGITS, Duration.ofMinutes(3)));
    }

    @Test
    void aCodeStandsAloneOnItsLine() {
        EmailAddress to = Samples.address();
        assertThat(transport().send(code(to, "004217"))).isEqualTo(new Delivery.Sent());
        assertThat(received(to))
                .singleElement()
                .satisfies(text -> assertThat(text.lines())
                        .contains("004217")
                        .anyMatch(line -> line.contains("código en un plazo de 3 minutos")));
    }

    @Test
    void parallelMailsEachReachTheirOwnRecipient() {
        List<EmailAddress> recipients =
                Stream.generate(Samples::address).limit(6).toList();
        assertThat(Race.of(6, n -> transport().send(code(recipients.get(n), "00000" + n))))
                .containsOnly(new Delivery.Sent());
        for (int n = 0; n < 6; n++) {
            assertThat(received(recipients.get(n))).singleElement().asString().contains("00000" + n);
        }
    }
}
