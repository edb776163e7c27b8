package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.account.Clash;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** An administrator makes an account whose owner chooses the password. Inviting again sends a new link. */
public final class Invite {
    static final SecretSpec LINK = new SecretSpec(Purpose.INVITATION, Shape.TOKEN, Duration.ofDays(7));
    private static final Credentials NO_PASSWORD = new Credentials(null, null, MailedFactor.OFF);

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final PendingSignUps signUps;
    private final SecretIssuer issuer;

    Invite(
            Transactions transactions,
            Accounts accounts,
            AccountChanges changes,
            PendingSignUps signUps,
            SecretIssuer issuer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.signUps = signUps;
        this.issuer = issuer;
    }

    public Enrolment invite(Applicant applicant, Actor actor) {
        return transactions.<Enrolment>call(() -> {
            signUps.release(applicant.contact().email(), actor);
            Instant now = changes.now();
            Optional<Account> invited = accounts.lock(applicant.contact().email())
                    .filter(account -> account.credentials().password() == null
                            && !account.standing().isVerified());
            Account account;
            if (invited.isPresent()) {
                Account earlier = invited.get();
                account = earlier.with(
                                earlier.profile().rename(applicant.profile().name()), now)
                        .with(
                                earlier.standing()
                                        .assign(applicant.role())
                                        .assign(
                                                applicant.groups().isEmpty()
                                                        ? earlier.standing().groups()
                                                        : applicant.groups()),
                                now);
                changes.writer().save(account);
            } else {
                account = applicant.toAccount(accounts.nextId(), NO_PASSWORD, Approval.APPROVED, now);
                Optional<Clash> clash = changes.writer().add(account);
                if (clash.isPresent()) {
                    return new Taken(clash.get());
                }
            }
            issuer.mail(account, LINK, MailRequest.byAdministrator(Topic.INVITATION, account));
            changes.announce(
                    account, actor, Effects.of(Action.INVITED, account.role().name()));
            return new Created(account);
        });
    }
}
