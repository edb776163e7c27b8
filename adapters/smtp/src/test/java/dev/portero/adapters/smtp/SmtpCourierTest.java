package dev.portero.adapters.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.portero.adapters.smtp.SmtpSettings.Security;
import dev.portero.adapters.smtp.wording.Links;
import dev.portero.adapters.smtp.wording.MailWriter;
import dev.portero.application.contract.FakeClock;
import dev.portero.application.contract.MailCourierContract;
import dev.portero.application.contract.MailTransportContract;
import dev.portero.application.contract.Samples;
import dev.portero.application.contract.TestCertificate;
import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailCourier;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SmtpCourierTest {
    private static final MailWriter WRITER =
            new MailWriter(new Links("https://app.example.org", "https://app.example.org"), "Portero");

    private static GreenMail server;
    private static SmtpFront front;

    @BeforeAll
    static void start() throws Exception {
        var tls = TestCertificate.serverContext();
        server = new GreenMail(new ServerSetup[] {ServerSetup.SMTP.dynamicPort(), ServerSetup.SMTPS.dynamicPort()});
        server.start();
        server.setUser("portero@example.org", "portero", "right");
        front = new SmtpFront(tls, server.getSmtp().getPort());
    }

    @AfterAll
    static void stop() throws IOException {
        front.close();
        server.stop();
    }

    @AfterEach
    void forgetReplies() {
        front.replies.clear();
    }

    private static int portFor(Security security) {
        return switch (security) {
            case NONE -> server.getSmtp().getPort();
            case TLS -> server.getSmtps().getPort();
            case STARTTLS -> front.port();
        };
    }

    private static MailTransport transport(String host, int port, Security security, String password) {
        return WRITER.through(courier(host, port, security, password));
    }

    private static MailCourier courier(String host, int port, Security security, String password) {
        return new SmtpCourier(
                new SmtpSettings(host, port, security, new SmtpSettings.ByPassword("portero", new Secret(password)), 3),
                Sender.parse("Portería <portero@example.org>"),
                new FakeClock());
    }

    private static MailTransport transport(Security security) {
        return transport("localhost", portFor(security), security, "right");
    }

    private static Mail notice() {
        return new Mail(Topic.PASSWORD_CHANGED, Samples.address(), Language.ENGLISH, null);
    }

    private static List<MimeMessage> messages(String recipient) {
        return server.findReceivedMessages(user -> user.getEmail().equals(recipient), message -> true)
                .toList();
    }

    private static Part part(Object multipart, int index) {
        try {
            return ((MimeMultipart) ((Part) multipart).getContent()).getBodyPart(index);
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }

    abstract static class OverSmtp extends MailTransportContract {
        @Override
        protected List<String> received(EmailAddress address) {
            return messages(address.canonical()).stream()
                    .map(message -> {
                        try {
                            return (String) part(message, 0).getContent();
                        } catch (IOException | MessagingException e) {
                            throw new IllegalStateException(e);
                        }
                    })
                    .toList();
        }
    }

    @Nested
    class AsCourier extends MailCourierContract {
        @Override
        protected MailCourier courier() {
            return SmtpCourierTest.courier("localhost", portFor(Security.NONE), Security.NONE, "right");
        }

        @Override
        protected MailCourier courierWithoutService() {
            return SmtpCourierTest.courier("localhost", Samples.freePort(), Security.NONE, "right");
        }

        @Override
        protected List<Arrived> received(EmailAddress address) throws Exception {
            List<Arrived> arrived = new ArrayList<>();
            for (MimeMessage message : messages(address.canonical())) {
                boolean mixed = message.isMimeType("multipart/mixed");
                Part body = mixed ? part(message, 0) : message;
                arrived.add(new Arrived(
                        message.getSubject(),
                        (String) part(body, 0).getContent(),
                        (String) part(body, 1).getContent(),
                        mixed
                                ? Map.of(
                                        part(message, 1).getFileName(),
                                        new String(
                                                part(message, 1)
                                                        .getInputStream()
                                                        .readAllBytes(),
                                                UTF_8))
                                : Map.of()));
            }
            return arrived;
        }
    }

    @Nested
    class InTheClear extends OverSmtp {
        @Override
        protected MailTransport transport() {
            return SmtpCourierTest.transport(Security.NONE);
        }
    }

    @Nested
    class WithImplicitTls extends OverSmtp {
        @Override
        protected MailTransport transport() {
            return SmtpCourierTest.transport(Security.TLS);
        }
    }

    @Nested
    class WithStartTls extends OverSmtp {
        @Override
        protected MailTransport transport() {
            return SmtpCourierTest.transport(Security.STARTTLS);
        }

        @AfterEach
        void onlyTheGreetingWentInTheClear() {
            assertThat(front.heardInTheClear).isNotEmpty().allMatch(line -> line.startsWith("EHLO"));
        }
    }

    @Test
    void withoutStartTlsNothingIsSent() {
        Mail mail = notice();
        assertThat(transport("localhost", portFor(Security.NONE), Security.STARTTLS, "right")
                        .send(mail))
                .isInstanceOf(Delivery.Deferred.class)
                .asString()
                .contains("STARTTLS is required");
        assertThat(messages(mail.to().canonical())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"TLS", "STARTTLS"})
    void aCertificateForAnotherNameIsRefused(Security security) {
        assertThat(transport("127.0.0.1", portFor(security), security, "right").send(notice()))
                .isInstanceOf(Delivery.Deferred.class)
                .asString()
                .contains("subject alternative name");
    }

    @ParameterizedTest
    @EnumSource
    void aWrongPasswordDefersTheMail(Security security) {
        assertThat(transport("localhost", portFor(security), security, "wrong").send(notice()))
                .isInstanceOf(Delivery.Deferred.class)
                .asString()
                .contains("535");
    }

    @ParameterizedTest
    @CsvSource({
        "RCPT, 550 no such user, Refused",
        "RCPT, 550 5.1.1 <relay@example.org>: Recipient address rejected: User unknown, Refused",
        "RCPT, 550 5.2.1 The account is disabled, Refused",
        "RCPT, 550 <auth@example.org> does not exist, Refused",
        "DATA, 550 5.1.10 Recipient not found, Refused",
        "DATA, 554 spam, Deferred",
        "DATA, 550 5.4.5 Daily user sending quota exceeded, Deferred",
        "RCPT, 554 5.7.1 Relay access denied, Deferred",
        "RCPT, 550 relay not permitted, Deferred",
        "RCPT, 553 5.1.8 Sender address rejected: Domain not found, Deferred",
        "RCPT, 550 5.1.0 Sender rejected, Deferred",
        "RCPT, 550 Sender verify failed, Deferred",
        "RCPT, 552 5.2.2 Mailbox full, Deferred",
        "MAIL, 550 5.1.1 No such sender, Deferred",
        "RCPT, 451 greylisted, Deferred",
        "RCPT, 552 too many, Deferred",
        "RCPT, 530 sign in first, Deferred",
        "MAIL, 550 bad sender, Deferred"
    })
    void onlyARefusalOfTheRecipientIsFinal(String command, String reply, String outcome) {
        front.replies.put(command, reply);
        assertThat(transport(Security.STARTTLS).send(notice()))
                .asString()
                .startsWith(outcome)
                .contains(reply);
    }

    @Test
    void aKeyTravelsAsAnAttachmentBesideTextAndHtml() throws Exception {
        EmailAddress to = EmailAddress.parse("o'brien+key@münchen.example");
        transport(Security.NONE)
                .send(new Mail(
                        Topic.KEY_FILE,
                        to,
                        Language.SPANISH,
                        new Mail.Enclosure(new Secret("theKey"), Shape.KEY, Duration.ofDays(1))));
        MimeMessage message = messages("o'brien+key@xn--mnchen-3ya.example").getFirst();
        assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("Portería");
        assertThat(part(part(message, 0), 0).getContent())
                .asString()
                .contains("24 horas")
                .doesNotContain("theKey");
        assertThat(part(part(message, 0), 1).getContentType()).startsWith("text/html");
        assertThat(part(message, 1).getFileName()).endsWith(".jw");
        assertThat(part(message, 1).getInputStream()).hasContent("theKey");
    }
}
