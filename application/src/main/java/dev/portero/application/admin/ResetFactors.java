package dev.portero.application.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.session.Client;
import java.time.Clock;

/** Removes the second factors of an owner who has lost them. A mandatory one falls back to mailed codes. */
public final class ResetFactors {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Revoker revoker;
    private final Mailer mailer;
    private final Audit audit;
    private final Clock clock;

    public ResetFactors(
            Transactions transactions, Accounts accounts, Revoker revoker, Mailer mailer, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.revoker = revoker;
        this.mailer = mailer;
        this.audit = audit;
        this.clock = clock;
    }

    public Change reset(AccountId id, Actor actor) {
        return transactions.call(() -> Change.of(accounts.lock(id).map(account -> {
            Credentials credentials = account.credentials().withStrongFactors(StrongFactors.NONE);
            Account reset = account.with(
                    credentials.mailedFactor() == MailedFactor.ON
                            ? credentials.withMailedFactor(MailedFactor.OFF)
                            : credentials,
                    clock.instant());
            accounts.save(reset);
            revoker.everything(id);
            mailer.tell(reset, Topic.FACTORS_RESET, Client.NONE);
            audit.record(Action.FACTORS_RESET, id, actor, "");
            return reset;
        })));
    }
}
