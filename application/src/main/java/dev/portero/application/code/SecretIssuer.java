package dev.portero.application.code;

import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailLimits;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Outgoing;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Mailbox;
import dev.portero.domain.code.OneTimeSecret;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Issues one-time secrets for a locked account. A new one kills the old one of its purpose. */
public final class SecretIssuer {
    /** A link for a {@link MailTransport.Addendum}. */
    public record AddedLink(
            Topic topic, SecretSpec spec, @Nullable EmailAddress about) {}

    private record Draft(Secret secret, OneTimeSecret stored) {}

    private final SecretStore store;
    private final Mailer mailer;
    private final Guesses guesses;
    private final Digests digests;
    private final RandomGenerator random;
    private final Clock clock;

    public SecretIssuer(
            SecretStore store, Mailer mailer, Guesses guesses, Digests digests, RandomGenerator random, Clock clock) {
        this.store = store;
        this.mailer = mailer;
        this.guesses = guesses;
        this.digests = digests;
        this.random = random;
        this.clock = clock;
    }

    /**
     * Mails a new secret, or says so by mail if its budget of wrong tries is spent. If the mailbox has had too many, the
     * live one stays and the time to wait is returned.
     */
    public Optional<Duration> mail(Account account, SecretSpec spec, MailRequest request) {
        if (isSuspended(account, spec, request.to())) {
            return mailer.queue(
                    account.id(),
                    Outgoing.notice(Topic.CODES_SUSPENDED, request.to(), language(account, request)),
                    request.requester());
        }
        Draft draft = draft(account, spec, request.to());
        Optional<Duration> wait =
                mailer.queue(account.id(), outgoing(account, spec, request, draft), request.requester());
        if (wait.isEmpty()) {
            store.put(draft.stored());
        }
        return wait;
    }

    /** Mails a code and a link in one mail. False if the code would not work, or the mailbox has had too many. */
    public boolean mailCodeWithLink(Account account, SecretSpec code, SecretSpec link, MailRequest request) {
        return !isSuspended(account, code, request.to())
                && mailWithLink(account, code, request, new AddedLink(Topic.RESET_PASSWORD_BY_LINK, link, null));
    }

    /** Mails a secret, or without one a notice, along with a link. False if the mailbox has had too many. */
    public boolean mailWithLink(Account account, @Nullable SecretSpec spec, MailRequest request, AddedLink added) {
        Draft link = draft(account, added.spec(), request.to());
        Draft own = spec == null ? null : draft(account, spec, request.to());
        Mail mail = spec == null || own == null
                ? new Mail(request.topic(), request.to(), language(account, request), null)
                : outgoing(account, spec, request, own).mail();
        MailTransport.Addendum addendum = new MailTransport.Addendum(
                added.topic(),
                new Mail.Enclosure(link.secret(), Shape.TOKEN, added.spec().lifetime()),
                added.about());
        Outgoing both = new Outgoing(mail, own == null ? null : link.stored().digest(), addendum);
        if (mailer.queue(account.id(), both, request.requester()).isPresent()) {
            return false;
        }
        Stream.of(own, link).filter(Objects::nonNull).map(Draft::stored).forEach(store::put);
        return true;
    }

    /**
     * Mails a link that anyone may ask for, and tells whether it did. The limits must not leave an owner without one. So
     * past them, an account with no live link gets one more, which lasts until they have lifted.
     *
     * @param unproved whether anyone could have made the account, as they can for any number of a mailbox's aliases
     */
    public boolean mailLinkOnRequest(Account account, SecretSpec link, Topic topic, Client client, boolean unproved) {
        MailRequest request = new MailRequest(topic, account.email(), Requester.STRANGER, client);
        if (mail(account, link, request).isEmpty()) {
            return true;
        }
        if ((unproved && Mailbox.isAlias(account.email())) || hasLiveLink(account, link.purpose())) {
            return false;
        }
        SecretSpec lasting = new SecretSpec(
                link.purpose(), link.shape(), Collections.max(List.of(link.lifetime(), MailLimits.DAY)), link.scope());
        Draft draft = draft(account, lasting, account.email());
        mailer.queueRegardless(account.id(), outgoing(account, lasting, request, draft), request.requester());
        store.put(draft.stored());
        return true;
    }

    /** A secret for the caller to hand over itself. */
    public Secret issue(Account account, SecretSpec spec) {
        Draft draft = draft(account, spec, account.email());
        store.put(draft.stored());
        return draft.secret();
    }

    public void cancel(AccountId account, Set<Purpose> purposes) {
        store.remove(account, purposes);
    }

    private boolean isSuspended(Account account, SecretSpec spec, EmailAddress to) {
        return spec.shape().isGuessable() && !guesses.allows(account, Guesses.kindOf(spec.purpose()), to);
    }

    private boolean hasLiveLink(Account account, Purpose purpose) {
        return store.find(account.id(), purpose)
                .filter(stored -> !stored.shape().isGuessable() && stored.isLive(clock.instant()))
                .isPresent();
    }

    private Draft draft(Account account, SecretSpec spec, EmailAddress to) {
        Secret secret = spec.shape().generate(random);
        Digest digest = SecretDigests.of(digests, account.id(), spec, secret);
        return new Draft(
                secret,
                new OneTimeSecret(
                        account.id(),
                        spec.purpose(),
                        spec.shape(),
                        spec.scope(),
                        digest,
                        to,
                        0,
                        clock.instant().plus(spec.lifetime())));
    }

    private static Outgoing outgoing(Account account, SecretSpec spec, MailRequest request, Draft draft) {
        Mail.Enclosure enclosure = new Mail.Enclosure(draft.secret(), spec.shape(), spec.lifetime());
        return new Outgoing(
                new Mail(request.topic(), request.to(), language(account, request), enclosure),
                draft.stored().digest(),
                null);
    }

    private static Language language(Account account, MailRequest request) {
        return request.client().languageOr(account.contact().language());
    }
}
