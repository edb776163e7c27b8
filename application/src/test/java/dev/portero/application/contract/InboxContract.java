package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.mail.Inbox;
import dev.portero.domain.account.EmailAddress;
import org.junit.jupiter.api.Test;

/** For a transport that keeps its mail. */
public abstract class InboxContract extends MailTransportContract {
    protected abstract Inbox inbox();

    @Test
    void listsTheNewestFirstWithItsCodeApart() {
        EmailAddress to = Samples.address();
        transport().send(code(to, "000001"));
        transport().send(code(to, "000002"));
        assertThat(inbox().recent()).extracting(Inbox.Received::code).startsWith("000002", "000001");
        assertThat(inbox().recent().getFirst().to()).isEqualTo(to);
    }

    @Test
    void parallelMailsEachGetANumberOfTheirOwn() {
        Race.of(6, n -> transport().send(code(Samples.address(), "00000" + n)));
        assertThat(inbox().recent())
                .extracting(Inbox.Received::number)
                .hasSize(6)
                .doesNotHaveDuplicates();
    }
}
