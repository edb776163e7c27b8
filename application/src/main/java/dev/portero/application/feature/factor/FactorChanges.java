package dev.portero.application.feature.factor;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.session.SessionKind;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** What every change to strong factors has in common. */
final class FactorChanges {
    static final Duration SETUP_LIFETIME = Duration.ofMinutes(15);

    private final AccountChanges changes;
    private final Callers callers;
    private final RecoveryCodes recoveryCodes;

    FactorChanges(AccountChanges changes, Callers callers, RecoveryCodes recoveryCodes) {
        this.changes = changes;
        this.callers = callers;
        this.recoveryCodes = recoveryCodes;
    }

    /** Runs the step on the caller's locked account, in one transaction. */
    <T> FactorResult<T> step(Caller caller, Function<Account, FactorResult<T>> step) {
        return changes.ofCaller(caller, account -> {
            boolean weak = account.strongFactors().isOn()
                    && !SessionKind.of(callers.held(caller).session()).ranEveryFactor();
            return weak ? new FactorResult.Failed<>(FactorResult.Reason.WEAK_SESSION) : step.apply(account);
        });
    }

    /** For a change that adds or removes no factor. */
    void note(Account account, StrongFactors factors) {
        changes.saveQuietly(account.with(factors, account.updatedAt()));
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
        changes.save(
                account.with(factors, changes.now()),
                caller.actor(),
                Effects.of(Action.FACTOR_CHANGED, what).by(caller).telling(Topic.FACTOR_CHANGED));
        return new FactorResult.Done<>(List.of());
    }
}
