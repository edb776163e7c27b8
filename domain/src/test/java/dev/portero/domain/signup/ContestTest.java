package dev.portero.domain.signup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.account.SampleAccounts;
import dev.portero.domain.account.Standing;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContestTest {
    private static final Instant NOW = SampleAccounts.NOW;
    private static final Account FIRST = SampleAccounts.unverified();
    private static final Account WANTED =
            FIRST.with(Profile.named(Name.of("Eva Gil")), NOW).withoutRecoveryAddress(NOW);

    @ParameterizedTest
    @CsvSource({
        "true, true, true, Ana Ruiz",
        "true, false, false, own",
        "false, true, true, Ana Ruiz",
        "false, false, false, Ana Ruiz"
    })
    void anotherPasswordDropsTheCredentialsAndOfASignUpAlsoTheName(
            boolean signedUp, boolean same, boolean kept, String name) {
        Account after = new Contest(FIRST, signedUp).afterSignUp(WANTED, same, NOW);

        assertThat(Contest.unprovedPassword(after).isPresent()).isEqualTo(kept);
        assertThat(after.contact().recoveryEmail() != null).isEqualTo(kept);
        assertThat(after.profile().name().full()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "true, PENDING, false, APPROVED",
        "true, PENDING, true, PENDING",
        "true, REJECTED, false, REJECTED",
        "false, PENDING, false, PENDING"
    })
    void onlyAnUndecidedSignUpTakesTheEasierApproval(
            boolean signedUp, Approval before, boolean blocked, Approval after) {
        Standing standing = Standing.unverified(Role.USER, before);
        Contest contest = new Contest(FIRST.with(blocked ? standing.block() : standing, NOW), signedUp);

        assertThat(contest.afterSignUp(WANTED, false, NOW).standing().approval())
                .isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({"true, Eva Gil", "false, Ana Ruiz"})
    void aHandoverVerifiesTheAccountWithoutItsPassword(boolean signedUp, String name) {
        Account owned = new Contest(FIRST, signedUp).handedOver(WANTED, NOW);

        assertThat(owned.standing().isVerified()).isTrue();
        assertThat(owned.credentials().password()).isNull();
        assertThat(owned.profile().name().full()).isEqualTo(name);
    }
}
