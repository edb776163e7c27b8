package dev.portero.application.mail;

import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Queues mail in the current transaction, within the {@link MailLimits}. */
public final class Mailer {
    private static final Duration NOTICE_LIFETIME = Duration.ofDays(3);

    private final Transactions transactions;
    private final Outbox outbox;
    private final MailLimits limits;
    private final MailSeal seal;
    private final Runnable wakeDispatcher;
    private final Clock clock;

    public Mailer(
            Transactions transactions,
            Outbox outbox,
            MailLimits limits,
            MailSeal seal,
            Runnable wakeDispatcher,
            Clock clock) {
        this.transactions = transactions;
        this.outbox = outbox;
        this.limits = limits;
        this.seal = seal;
        this.wakeDispatcher = wakeDispatcher;
        this.clock = clock;
    }

    /** Queues the mail, or else returns how long until the requester may cause another like it. */
    public Optional<Duration> queue(AccountId account, Outgoing outgoing, Requester requester) {
        Optional<Duration> wait = limits.exhausted(outgoing.mail(), requester, clock.instant());
        if (wait.isEmpty()) {
            queueRegardless(account, outgoing, requester);
        }
        return wait;
    }

    /** It counts towards the limits, and they do not stop it. The caller has a bound of its own. */
    public void queueRegardless(AccountId account, Outgoing outgoing, Requester requester) {
        Instant now = clock.instant();
        Mail.Enclosure enclosure = outgoing.mail().enclosure();
        limits.use(outgoing.mail(), requester, now);
        outbox.add(
                account,
                seal.seal(outgoing),
                now,
                now.plus(enclosure == null ? NOTICE_LIFETIME : enclosure.lifetime()));
        transactions.afterCommit(wakeDispatcher);
    }

    /** Tells the owner of something that happened to the account, unless they were just told of it many times. */
    public void tell(Account owner, Topic topic, Client client) {
        tell(owner, topic, client, Requester.holding(owner));
    }

    public void tell(Account owner, Topic topic, Client client, Requester requester) {
        queue(
                owner.id(),
                Outgoing.notice(
                        topic, owner.email(), client.languageOr(owner.contact().language())),
                requester);
    }

    public void discardAll(AccountId account) {
        outbox.removeAll(account);
    }
}
