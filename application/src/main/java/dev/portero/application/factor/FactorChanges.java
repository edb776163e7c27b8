package dev.portero.application.factor;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.session.Revoker;
import dev.portero.application.session.Sessions;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** What every change to strong factors has in common. */
public final class FactorChanges {
    static final Duration SETUP_LIFETIME = Duration.ofMinutes(15);

    private final Transactions transactions;
    private final Callers callers;
    private final Accounts accounts;
    private final RecoveryCodes recoveryCodes;
    private final Revoker revoker;
    private final Mailer mailer;
    private final Audit audit;
    private final Clock clock;

    public FactorChanges(
            Transactions transactions,
            Callers callers,
            Accounts accounts,
            RecoveryCodes recoveryCodes,
            Revoker revoker,
            Mailer mailer,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.callers = callers;
        this.accounts = accounts;
        this.recoveryCodes = recoveryCodes;
        this.revoker = revoker;
        this.mailer = mailer;
        this.audit = audit;
        this.clock = clock;
    }

    /** Runs the step on the caller's locked account, in one transaction. */
    <T> FactorResult<T> step(Caller caller, Function<Account, FactorResult<T>> step) {
        return transactions.call(() -> {
            Sessions.Held held = callers.lock(caller);
            boolean weak =
                    held.account().strongFactors().isOn() && held.session().form() != TokenForm.ROTATING;
            return weak ? new FactorResult.Failed<>(FactorResult.Reason.WEAK_SESSION) : step.apply(held.account());
        });
    }

    /** For what gives or takes no way in. */
    void note(Account account, StrongFactors factors) {
        accounts.save(account.with(factors, account.updatedAt()));
    }

    /** Stores the change with new recovery codes, and returns those. */
    FactorResult<List<Secret>> applyWithNewCodes(Account account, StrongFactors factors, Caller caller, String what) {
        List<Secret> codes = recoveryCodes.generate();
        apply(
                account,
                factors.withRecoveryCodes(codes.stream()
                        .map(code -> recoveryCodes.digest(account, code))
                        .toList()),
                caller,
                what);
        return new FactorResult.Done<>(codes);
    }

    /** Stores the change, and returns no new recovery codes. */
    FactorResult<List<Secret>> apply(Account account, StrongFactors factors, Caller caller, String what) {
        accounts.save(account.with(factors, clock.instant()));
        revoker.others(caller);
        mailer.tell(account, Topic.FACTOR_CHANGED, caller.client());
        audit.record(Action.FACTOR_CHANGED, account.id(), caller.actor(), what);
        return new FactorResult.Done<>(List.of());
    }
}
