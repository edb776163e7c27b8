package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract of transactions, for an adapter whose test can make each step of one fail. */
public abstract class FailingTransactionsContract extends TransactionsContract {
    /** How a step fails. */
    public enum Failure {
        /** It has no effect. */
        REFUSED,
        /** It takes effect, and its answer is lost. */
        UNANSWERED,
        /** The database also rolls back, and from then on commits each statement by itself. */
        ROLLED_BACK
    }

    /**
     * Runs the action, and makes those of its steps fail whose numbers pass the test. A step is whatever is sent to the
     * database, from the begin to the commit or rollback, and the first has the number 0. Returns how many there were.
     */
    protected abstract int failing(IntPredicate steps, Failure failure, Runnable action);

    @ParameterizedTest
    @EnumSource
    void whicheverStepFailsAllOrNothingIsStoredAndTheNextTransactionIsWhole(Failure failure) {
        int steps = failing(step -> false, failure, () -> run(() -> writeThree(Samples.unique())));
        assertThat(steps).isGreaterThanOrEqualTo(5);

        for (int first = 0; first < steps; first++) {
            int failed = first;
            // The step after a failed one is its rollback.
            for (IntPredicate chosen : List.<IntPredicate>of(step -> step == failed, step -> step >= failed)) {
                String subject = Samples.unique();
                AtomicBoolean acted = new AtomicBoolean();
                AtomicBoolean succeeded = new AtomicBoolean();
                failing(
                        chosen,
                        failure,
                        () -> succeeded.set(succeeds(() -> {
                            stores().transactions().afterCommit(() -> acted.set(true));
                            writeThree(subject);
                        })));

                assertThat(acted.get()).as("acted, after step %s", failed).isEqualTo(succeeded.get());
                assertThat(stored(subject))
                        .as("stored, after step %s", failed)
                        .isIn(succeeded.get() ? List.of(3) : List.of(0, 3));
                assertThatTransactionsStillWork();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFailedRollbackStoresNothing(Failure failure) {
        String subject = Samples.unique();
        AtomicBoolean ending = new AtomicBoolean();

        failing(
                step -> ending.get(),
                failure,
                () -> assertThatThrownBy(() -> run(() -> {
                            writeThree(subject);
                            ending.set(true);
                            throw new ArithmeticException();
                        }))
                        .isInstanceOf(ArithmeticException.class));

        assertThatTransactionsStillWork();
        assertThat(stored(subject)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void workThatCarriesOnAfterAFailedStatementStoresNothing(Failure failure) {
        String subject = Samples.unique();
        AtomicBoolean now = new AtomicBoolean();

        failing(
                step -> now.getAndSet(false),
                failure,
                () -> assertThat(succeeds(() -> {
                            writeThree(subject);
                            now.set(true);
                            assertThatThrownBy(() -> writeThree(subject)).isInstanceOf(RuntimeException.class);
                            writeThree(subject);
                        }))
                        .isFalse());

        assertThatTransactionsStillWork();
        assertThat(stored(subject)).isZero();
    }

    private void assertThatTransactionsStillWork() {
        String undone = Samples.unique();
        String kept = Samples.unique();
        assertThatThrownBy(() -> run(() -> {
                    writeThree(undone);
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);
        run(() -> writeThree(kept));
        assertThat(List.of(stored(undone), stored(kept))).containsExactly(0, 3);
    }

    private boolean succeeds(Runnable work) {
        try {
            run(work);
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private void writeThree(String subject) {
        stores().tallies().add(subject, Samples.NOW.plusSeconds(1));
        stores().tallies().live(subject, Samples.NOW);
        stores().tallies().add(subject, Samples.NOW.plusSeconds(2));
        stores().tallies().add(subject, Samples.NOW.plusSeconds(3));
    }

    private int stored(String subject) {
        return stores().tallies().live(subject, Samples.NOW).size();
    }
}
