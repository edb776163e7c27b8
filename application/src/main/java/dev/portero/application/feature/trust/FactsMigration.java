package dev.portero.application.feature.trust;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.AuditEvent;
import dev.portero.application.audit.AuditLog;
import dev.portero.application.audit.AuditQuery;
import dev.portero.application.ports.Stores;
import dev.portero.application.trust.Facts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.Trust;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out, once, the facts that earlier releases kept as hashed marks or read from the audit log. Each page can be done
 * twice, so a start that is cut short does no harm, and several nodes may start together.
 */
final class FactsMigration {
    private static final int PAGE = 500;
    private static final String INSTALLATION = "installation";
    private static final Facts.Fact DONE = new Facts.Fact(INSTALLATION, FactName.FACTS_MIGRATED.stored(), "");

    /** After any of these, the password is no longer the sign-up's, or a later link gave the account its address. */
    private static final List<Action> SETTLING =
            List.of(Action.SIGN_UP_CONTESTED, Action.PASSWORD_RESET, Action.PASSWORD_VOIDED, Action.ADDRESS_CHANGED);

    private final Stores stores;
    private final Facts facts;
    private final HashedMarks marks;
    private final TrustStore trust;
    private final LinkRequests requests;

    FactsMigration(Stores stores, Facts facts, HashedMarks marks, TrustStore trust, LinkRequests requests) {
        this.stores = stores;
        this.facts = facts;
        this.marks = marks;
        this.trust = trust;
        this.requests = requests;
    }

    void run() {
        if (isDone()) {
            return;
        }
        Accounts accounts = stores.accounts();
        for (List<Account> page = accounts.inOrder(null, PAGE);
                !page.isEmpty();
                page = accounts.inOrder(page.getLast().id(), PAGE)) {
            Map<AccountId, Trust> marked = marks.trustOf(page);
            if (!marked.isEmpty()) {
                writeUnlessDone(() -> marked.forEach(trust::add));
            }
        }
        eachEvent(Action.REGISTERED, this::notePendingSignUp);
        eachEvent(Action.ADDRESS_VERIFIED, this::noteUnprovedPassword);
        writeUnlessDone(() -> facts.add(DONE));
    }

    private void notePendingSignUp(Account account, AuditEvent signUp) {
        if (!account.standing().isVerified()) {
            requests.note(
                    account.id(), LinkRequests.Kind.SIGN_UP, signUp.actor().client(), null);
        }
    }

    /** The first release left no mark when a link was opened elsewhere than the sign-up was made. */
    private void noteUnprovedPassword(Account account, AuditEvent verification) {
        Credentials credentials = account.credentials();
        Client reader = verification.actor().client();
        boolean byLink = account.id().equals(verification.actor().id())
                && credentials.password() != null
                && credentials.mailedFactor() != MailedFactor.MANDATORY;
        if (byLink
                && latest(account, Action.REGISTERED)
                        .map(signUp -> signUp.actor().client())
                        .filter(client -> !client.address().equals(reader.address())
                                || !client.userAgent().equals(reader.userAgent()))
                        .isPresent()
                && SETTLING.stream().allMatch(action -> latest(account, action).isEmpty())) {
            trust.add(account.id(), Trust.FULL.withPasswordUnproved(true));
        }
    }

    private void eachEvent(Action action, BiConsumer<Account, AuditEvent> work) {
        for (List<AuditLog.Entry> page = page(action, null);
                !page.isEmpty();
                page = page(action, page.getLast().position())) {
            List<AuditEvent> events = page.stream().map(AuditLog.Entry::event).toList();
            writeUnlessDone(() -> events.forEach(event -> Optional.ofNullable(event.account())
                    .flatMap(stores.accounts()::find)
                    .ifPresent(account -> work.accept(account, event))));
        }
    }

    private List<AuditLog.Entry> page(Action action, @Nullable Long before) {
        return stores.auditLog().page(new AuditQuery(null, null, action, null, null, before, PAGE));
    }

    private Optional<AuditEvent> latest(Account account, Action action) {
        return stores.auditLog().page(new AuditQuery(account.id(), null, action, null, null, null, 1)).stream()
                .findFirst()
                .map(AuditLog.Entry::event);
    }

    /** A node that has finished serves requests, and a slower one must not undo them. */
    private void writeUnlessDone(Runnable work) {
        stores.transactions().run(() -> {
            stores.lockouts().lock(INSTALLATION);
            if (!isDone()) {
                work.run();
            }
        });
    }

    private boolean isDone() {
        return !facts.among(List.of(DONE)).isEmpty();
    }
}
