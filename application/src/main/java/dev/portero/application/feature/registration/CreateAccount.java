package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.account.Clash;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.password.NewPassword;
import java.time.Instant;
import java.util.Optional;

/** An administrator makes an account that is verified and approved from the start. */
public final class CreateAccount {
    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final PendingSignUps signUps;
    private final PasswordHasher hasher;

    CreateAccount(
            Transactions transactions,
            Accounts accounts,
            AccountChanges changes,
            PendingSignUps signUps,
            PasswordHasher hasher) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.signUps = signUps;
        this.hasher = hasher;
    }

    public Enrolment create(Applicant applicant, NewPassword password, Actor actor) {
        Credentials credentials = new Credentials(hasher.hash(password.password()), null, MailedFactor.OFF);
        return transactions.<Enrolment>call(() -> {
            signUps.release(applicant.contact().email(), actor);
            Instant now = changes.now();
            Account account = applicant
                    .toAccount(accounts.nextId(), credentials, Approval.APPROVED, now)
                    .verify(now);
            Optional<Clash> clash = changes.writer().add(account);
            if (clash.isPresent()) {
                return new Taken(clash.get());
            }
            changes.announce(
                    account, actor, Effects.of(Action.CREATED, account.role().name()));
            return new Created(account);
        });
    }
}
