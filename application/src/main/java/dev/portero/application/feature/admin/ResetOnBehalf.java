package dev.portero.application.feature.admin;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.ResetLinks;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;

/** An administrator starts a password reset. Only the mailbox's reader learns the link, and chooses the password. */
public final class ResetOnBehalf {

    private final AccountChanges changes;
    private final SecretIssuer issuer;

    ResetOnBehalf(AccountChanges changes, SecretIssuer issuer) {
        this.changes = changes;
        this.issuer = issuer;
    }

    /** The present password goes on working. */
    public AdminOutcome sendLink(AccountId id, Actor actor) {
        return changes.<AdminOutcome>ofAccount(
                        id,
                        account -> issuer.mail(
                                        account,
                                        ResetLinks.BY_ADMINISTRATOR,
                                        MailRequest.byAdministrator(Topic.RESET_PASSWORD, account))
                                .<AdminOutcome>map(AdminOutcome.TooManyMails::new)
                                .orElseGet(() -> new Change.Done(
                                        changes.announce(account, actor, Effects.of(Action.RESET_SENT)))))
                .orElse(Change.Refused.NOT_FOUND);
    }

    /** For a password that someone else may know. That person could also choose the next one, so it is voided, not just flagged. */
    public Change requireNewPassword(AccountId id, Actor actor) {
        return Change.of(changes.ofAccount(id, account -> {
            Account voided =
                    changes.save(account.withoutPassword(changes.now()), actor, Effects.of(Action.PASSWORD_VOIDED));
            issuer.mail(
                    voided,
                    ResetLinks.BY_ADMINISTRATOR,
                    MailRequest.byAdministrator(Topic.NEW_PASSWORD_REQUIRED, voided));
            return voided;
        }));
    }
}
