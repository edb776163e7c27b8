package dev.portero.application.code;

import dev.portero.application.password.Lockouts;
import dev.portero.application.secret.Digests;
import dev.portero.domain.code.GuessBudget;
import dev.portero.domain.password.Lockout;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;

/** Keeps the budgets on a database that has no store for them, so that guessing is limited there too. */
public record BudgetsInLockouts(Lockouts lockouts, Digests digests) implements GuessBudgets {
    private static final Instant FOR_GOOD = Instant.parse("9999-01-01T00:00:00Z");

    /** A lockout holds one number, so the two counts and the flag are its digits. */
    private static final int BASE = 1000;

    @Override
    public Map<GuessBudget.Kind, GuessBudget> of(String subject) {
        Map<GuessBudget.Kind, GuessBudget> found = new EnumMap<>(GuessBudget.Kind.class);
        for (GuessBudget.Kind kind : GuessBudget.Kind.values()) {
            Lockout stored = lockouts.find(keyOf(subject, kind));
            int number = stored.failures();
            if (!stored.equals(Lockout.CLEAR)) {
                found.put(
                        kind,
                        new GuessBudget(
                                number % BASE, number / BASE % BASE, stored.lockedUntil(), number >= BASE * BASE));
            }
        }
        return found;
    }

    @Override
    public void save(String subject, GuessBudget.Kind kind, GuessBudget budget) {
        if (budget.equals(GuessBudget.FULL)) {
            lockouts.clear(keyOf(subject, kind));
            return;
        }
        int number = budget.wrongTries() + BASE * budget.forgiven() + (budget.ownerTold() ? BASE * BASE : 0);
        lockouts.save(keyOf(subject, kind), new Lockout(number, budget.since()), FOR_GOOD);
    }

    private String keyOf(String subject, GuessBudget.Kind kind) {
        return digests.of("guess budget " + kind, subject).value();
    }
}
