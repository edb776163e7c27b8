package dev.portero.adapters.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.portero.adapters.smtp.wording.Links;
import dev.portero.adapters.smtp.wording.MailWriter;
import dev.portero.application.contract.FakeClock;
import dev.portero.application.contract.InboxContract;
import dev.portero.application.mail.Inbox;
import dev.portero.application.mail.MailTransport;
import dev.portero.domain.account.EmailAddress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

class DevInboxTest extends InboxContract {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream console = new ByteArrayOutputStream();
    private DevInbox inbox;

    @BeforeEach
    void open() {
        inbox = new DevInbox(folder, new PrintStream(console, true, UTF_8), new FakeClock());
    }

    @Override
    protected MailTransport transport() {
        return new MailWriter(new Links("http://localhost", "http://localhost"), "Portero").through(inbox);
    }

    @Override
    protected Inbox inbox() {
        return inbox;
    }

    @Override
    protected List<String> received(EmailAddress address) {
        List<String> kept = Stream.of(folder.toFile().listFiles())
                .map(file -> contentOf(file, UTF_8))
                .filter(text -> text.startsWith("To: " + address))
                .toList();
        assertThat(console.toString(UTF_8)).contains(kept);
        return kept;
    }
}
