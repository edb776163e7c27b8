package dev.portero.application.profile;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import java.time.Clock;
import java.util.function.UnaryOperator;

/** Changes the caller's name, or the language of their mail. */
public final class EditProfile {
    private final Transactions transactions;
    private final Callers callers;
    private final Accounts accounts;
    private final Audit audit;
    private final Clock clock;

    public EditProfile(Transactions transactions, Callers callers, Accounts accounts, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.callers = callers;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    public Account rename(Caller caller, UnaryOperator<Name> revision) {
        return transactions.call(() -> {
            Account account = callers.lock(caller).account();
            Name name = revision.apply(account.profile().name());
            if (name.equals(account.profile().name())) {
                return account;
            }
            Account renamed = account.with(account.profile().rename(name), clock.instant());
            accounts.save(renamed);
            audit.record(Action.PROFILE_CHANGED, renamed, caller.client());
            return renamed;
        });
    }

    public Account setLanguage(Caller caller, Language language) {
        return transactions.call(() -> {
            Account account = callers.lock(caller).account();
            Account changed = account.with(
                    new Contact(account.email(), account.contact().recoveryEmail(), language), clock.instant());
            accounts.save(changed);
            return changed;
        });
    }
}
