package dev.portero.domain.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessBudgetTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private static Instant day(int number) {
        return START.plus(Duration.ofDays(number));
    }

    private static GuessBudget missed(GuessBudget budget, int times, int day) {
        return times == 0 ? budget : missed(budget.missed(day(day)), times - 1, day);
    }

    @ParameterizedTest
    @CsvSource({"9, false, false", "10, true, false", "99, true, false", "100, true, true"})
    void theOwnerIsToldAtTenAndItIsSpentAtAHundred(int tries, boolean told, boolean spent) {
        GuessBudget budget = missed(GuessBudget.FULL, tries, 0);

        assertThat(List.of(budget.ownerTold(), budget.isSpent())).containsExactly(told, spent);
    }

    @Test
    void timeAloneRefillsNothing() {
        assertThat(missed(missed(GuessBudget.FULL, 99, 0), 1, 9999).isSpent()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"365, 500", "730, 900"})
    void anOwnerWhoSignsInDailyGivesAGuesserFewTriesMore(int days, int allowed) {
        GuessBudget budget = GuessBudget.FULL;
        int tries = 0;
        for (int day = 0; day < days; day++) {
            for (budget = budget.signedIn(day(day)); !budget.isSpent(); budget = budget.missed(day(day))) {
                tries++;
            }
        }

        assertThat(tries).isEqualTo(allowed);
    }

    @Test
    void aMistakeEveryDayNeverAddsUpAndWarnsNobody() {
        GuessBudget budget = GuessBudget.FULL;
        for (int day = 0; day < 2000; day++) {
            budget = budget.missed(day(day)).signedIn(day(day));
        }

        assertThat(budget.wrongTries()).isZero();
        assertThat(budget.ownerTold()).isFalse();
    }

    @Test
    void aWarningHoldsForItsYear() {
        GuessBudget forgiven = missed(GuessBudget.FULL, 10, 0).signedIn(day(1));

        assertThat(forgiven.missed(day(364)).ownerTold()).isTrue();
        assertThat(forgiven.missed(day(365)).ownerTold()).isFalse();
    }
}
