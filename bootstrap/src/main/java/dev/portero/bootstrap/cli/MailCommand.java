package dev.portero.bootstrap.cli;

import dev.portero.application.audit.Actor;
import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.FailedMail;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Topic;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.wiring.MailTransports;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "mail",
        description = "Tests SMTP, and shows or retries failed mail.",
        subcommands = {MailCommand.Probe.class, MailCommand.Failed.class, MailCommand.Retry.class})
final class MailCommand {
    @Command(name = "test", description = "Sends one mail straight to the SMTP server, and says why if that fails.")
    static final class Probe extends Subcommand {
        @Parameters(paramLabel = "ADDRESS")
        private String address = "";

        @Override
        public void run() {
            Settings settings = root().settings();
            MailTransport smtp = MailTransports.smtp(settings)
                    .orElseThrow(() -> new CommandFailed("mail.smtp.host (PORTERO_MAIL_SMTP_HOST) is not set"));
            switch (smtp.send(new Mail(Topic.TEST, EmailAddress.parse(address), Language.ENGLISH, null))) {
                case Delivery.Sent sent -> say("The mail server accepted a mail for " + address + ".");
                case Delivery.Deferred(String reason) -> throw new CommandFailed("the mail was not sent: " + reason);
                case Delivery.Refused(String reason) ->
                    throw new CommandFailed("the mail server refused the mail: " + reason);
            }
        }
    }

    @Command(name = "failed", description = "Lists the mail whose last attempt failed.")
    static final class Failed extends Subcommand {
        @Mixin
        private PageOptions page = new PageOptions();

        @Override
        public void run() {
            withUseCases(use -> {
                say(Table.row("id", "to", "topic", "attempts", "next attempt", "error"));
                page.print(
                        surroundings(),
                        use.admin.failedMail().page(page.cursor, page.toFetch()),
                        FailedMail.Failure::id,
                        mail -> Table.row(
                                mail.id(),
                                mail.to(),
                                mail.topic(),
                                mail.attempts(),
                                mail.nextAttemptAt(),
                                mail.error()));
            });
        }
    }

    @Command(name = "retry", description = "Has the running server try a failed mail again now.")
    static final class Retry extends Subcommand {
        @Parameters(paramLabel = "ID")
        private long id;

        @Override
        public void run() {
            withUseCases(use -> say(
                    switch (use.admin.failedMail().retry(id, Actor.OPERATOR)) {
                        case QUEUED -> "Mail " + id + " is due again.";
                        case NOT_FOUND -> throw new CommandFailed("there is no failed mail " + id);
                    }));
        }
    }
}
