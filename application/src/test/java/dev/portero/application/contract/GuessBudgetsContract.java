package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.code.GuessBudgets;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.GuessBudget;
import java.util.Map;
import org.junit.jupiter.api.Test;

public abstract class GuessBudgetsContract extends StoreContract {
    private final String subject = Samples.unique();

    protected abstract GuessBudgets budgets();

    @Test
    void eachKindIsKeptUntilItIsFullAgain() {
        GuessBudget spent = new GuessBudget(100, 400, Samples.LONG_AGO, true);
        GuessBudget forgiven = new GuessBudget(0, 1, Samples.NOW, false);
        run(() -> {
            budgets().save(subject, GuessBudget.Kind.SIGN_IN, forgiven);
            budgets().save(subject, GuessBudget.Kind.SIGN_IN, spent);
            budgets().save(subject, GuessBudget.Kind.AUTHENTICATOR_APP, forgiven);
        });
        assertThat(budgets().of(subject))
                .isEqualTo(Map.of(GuessBudget.Kind.SIGN_IN, spent, GuessBudget.Kind.AUTHENTICATOR_APP, forgiven));
        assertThat(budgets().of(subject + " ")).isEmpty();

        run(() -> budgets().save(subject, GuessBudget.Kind.SIGN_IN, GuessBudget.FULL));
        assertThat(budgets().of(subject)).containsOnlyKeys(GuessBudget.Kind.AUTHENTICATOR_APP);
    }

    @Test
    void triesUnderALockAllCount() {
        AccountId account = newAccount().id();

        Race.of(
                8,
                n -> call(() -> {
                    stores().accounts().lock(account);
                    GuessBudget before = budgets().of(subject).getOrDefault(GuessBudget.Kind.SIGN_IN, GuessBudget.FULL);
                    budgets().save(subject, GuessBudget.Kind.SIGN_IN, before.missed(Samples.NOW));
                    return n;
                }));

        assertThat(budgets().of(subject).get(GuessBudget.Kind.SIGN_IN).wrongTries())
                .isEqualTo(8);
    }
}
