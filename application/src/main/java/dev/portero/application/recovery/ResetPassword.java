package dev.portero.application.recovery;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.code.Claim;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;

/** Finishes a reset. */
public final class ResetPassword {
    private final Transactions transactions;
    private final SecretRedeemer redeemer;
    private final SetPassword setPassword;
    private final Mailer mailer;
    private final Audit audit;

    public ResetPassword(
            Transactions transactions, SecretRedeemer redeemer, SetPassword setPassword, Mailer mailer, Audit audit) {
        this.transactions = transactions;
        this.redeemer = redeemer;
        this.setPassword = setPassword;
        this.mailer = mailer;
        this.audit = audit;
    }

    /** Lets a frontend check the code before it asks for the new password. */
    public Verdict check(Claim claim) {
        return transactions.call(() -> redeemer.check(claim));
    }

    public Verdict reset(Claim claim, NewPassword password, Client client) {
        return setPassword.byMailedSecret(claim, password, account -> {
            mailer.tell(account, Topic.PASSWORD_CHANGED, client);
            audit.record(Action.PASSWORD_RESET, account, client);
        });
    }
}
