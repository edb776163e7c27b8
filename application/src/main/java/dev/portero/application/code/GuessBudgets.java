package dev.portero.application.code;

import dev.portero.domain.code.GuessBudget;
import java.util.Map;

/** Stores the budgets that are not full, for good. A subject has at most 64 ASCII characters, and writers hold a lock on it. */
public interface GuessBudgets {
    Map<GuessBudget.Kind, GuessBudget> of(String subject);

    /** Saving {@link GuessBudget#FULL} removes what was stored. */
    void save(String subject, GuessBudget.Kind kind, GuessBudget budget);
}
