package dev.portero.application.mail;

import dev.portero.application.limit.Quota;
import dev.portero.application.limit.Tallies;
import dev.portero.application.password.Lockouts;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Mailbox;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps anyone from flooding an inbox through Portero. */
public final class MailLimits {
    private static final int MAILS_PER_TOPIC = 10;
    private static final Duration TOPIC_WINDOW = Duration.ofMinutes(15);
    public static final Duration DAY = Duration.ofDays(1);

    private record Limit(Quota quota, String subject) {}

    private final Quota perTopic;
    private final Optional<Quota> perDay;
    private final Lockouts locks;
    private final Digests digests;

    /** With a {@code strangersPerDay} of 0 there is no daily limit. */
    public MailLimits(Tallies tallies, Lockouts locks, Digests digests, int strangersPerDay) {
        this.perTopic = new Quota(tallies, MAILS_PER_TOPIC, TOPIC_WINDOW);
        this.perDay = Optional.of(new Quota(tallies, strangersPerDay, DAY)).filter(any -> strangersPerDay > 0);
        this.locks = locks;
        this.digests = digests;
    }

    /** How long until the requester may cause this mail, if not now. */
    Optional<Duration> exhausted(Mail mail, Requester requester, Instant now) {
        if (requester == Requester.STRANGER) {
            // Many accounts can have one mailbox, so their own locks do not put these in a line.
            locks.lock(dailySubject(mail));
        }
        return limitsOn(mail, requester)
                .flatMap(limit -> limit.quota().exhausted(limit.subject(), now).stream())
                .max(Comparator.naturalOrder());
    }

    void use(Mail mail, Requester requester, Instant now) {
        limitsOn(mail, requester).forEach(limit -> limit.quota().use(limit.subject(), now));
    }

    private Stream<Limit> limitsOn(Mail mail, Requester requester) {
        return switch (requester) {
            case OWNER -> Stream.of(onTopic(mail, mail.to().canonical()));
            case ADMINISTRATOR ->
                Stream.of(onTopic(mail, "administrator " + mail.to().canonical()));
            case STRANGER ->
                Stream.concat(
                        Stream.of(onTopic(mail, Mailbox.of(mail.to()).name())),
                        perDay.map(quota -> new Limit(quota, dailySubject(mail))).stream());
        };
    }

    private Limit onTopic(Mail mail, String recipient) {
        Topic topic = mail.topic() == Topic.RESET_PASSWORD_BY_LINK ? Topic.RESET_PASSWORD : mail.topic();
        return new Limit(
                perTopic, digests.of("mail quota", topic + " " + recipient).value());
    }

    private String dailySubject(Mail mail) {
        return digests.of("daily mail quota", Mailbox.of(mail.to()).name()).value();
    }
}
