package dev.portero.application.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.account.Clash;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Policy;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import java.time.Clock;
import java.util.Optional;

/** Someone asks for an account of their own. */
public final class Register {
    public sealed interface Result permits Created, Taken, Closed {}

    public record Closed() implements Result {}

    /** How an API vets new accounts, on top of the deployment's policy. */
    public enum Vetting {
        /** A mailed link verifies the address. */
        MAILED_LINK,
        /** An administrator approves; every sign-in takes a mailed code, and the first one verifies the address. */
        APPROVAL_AND_CODE
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final Policy policy;
    private final PasswordHasher hasher;
    private final SecretIssuer issuer;
    private final Mailer mailer;
    private final Audit audit;
    private final Clock clock;

    public Register(
            Transactions transactions,
            Accounts accounts,
            Policy policy,
            PasswordHasher hasher,
            SecretIssuer issuer,
            Mailer mailer,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.policy = policy;
        this.hasher = hasher;
        this.issuer = issuer;
        this.mailer = mailer;
        this.audit = audit;
        this.clock = clock;
    }

    /** Where accounts are concealed, a taken address is answered with an account that was never stored. */
    public Result register(
            Applicant applicant, NewPassword password, Vetting vetting, Disclosure disclosure, Client client) {
        if (!policy.registrationOpen()) {
            return new Closed();
        }
        boolean strict = vetting == Vetting.APPROVAL_AND_CODE;
        Credentials credentials = new Credentials(
                hasher.hash(password.password()), null, strict ? MailedFactor.MANDATORY : MailedFactor.OFF);
        Approval approval = strict || policy.approvalNeeded() ? Approval.PENDING : Approval.APPROVED;
        return transactions.<Result>call(() -> {
            Account account = applicant.toAccount(accounts.nextId(), credentials, approval, clock.instant());
            Optional<Clash> clash = accounts.add(account);
            if (clash.isEmpty()) {
                audit.record(Action.REGISTERED, account, client);
                if (!strict) {
                    issuer.mail(account, Links.VERIFICATION, account.email(), client);
                }
            } else if (clash.get() == Clash.ADDRESS && disclosure == Disclosure.CONCEAL) {
                accounts.find(account.email())
                        .ifPresent(owner -> mailer.tell(owner, Topic.ALREADY_REGISTERED, Client.NONE));
            } else {
                return new Taken(clash.get());
            }
            return new Created(account);
        });
    }
}
