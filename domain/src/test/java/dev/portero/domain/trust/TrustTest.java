package dev.portero.domain.trust;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.SampleAccounts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest {
    private static final EmailAddress RECOVERY = SampleAccounts.RECOVERY;
    private static final Passkey PASSKEY = SampleAccounts.PASSKEY;

    private static Account account(EmailAddress recovery) {
        return SampleAccounts.withPasskey()
                .with(new Contact(SampleAccounts.OWN, recovery, Language.ENGLISH), SampleAccounts.NOW);
    }

    @ParameterizedTest
    @CsvSource({
        "RIGHT_PROOF, false, false",
        "RIGHT_PROOF, true, false",
        "SAME_CLIENT, false, false",
        "SAME_CLIENT, true, false",
        "OTHER_CLIENT, false, true",
        "OTHER_CLIENT, true, true",
        "WRONG_PROOF, false,",
        "WRONG_PROOF, true,"
    })
    void aLinkSettlesThePasswordAndNothingElse(LinkEvidence evidence, boolean unprovedBefore, Boolean unprovedAfter) {
        assertThat(evidence.applyTo(new Trust(unprovedBefore, true, Set.of("a"))))
                .isEqualTo(Optional.ofNullable(unprovedAfter).map(unproved -> new Trust(unproved, true, Set.of("a"))));
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, recovery@example.org",
        "true, false, recovery@example.org",
        "false, true, own@example.org",
        "true, true,"
    })
    void aKeyFileGoesOnlyWhereItsReaderMaySignIn(boolean unproved, boolean suspended, String expected) {
        Trust trust = new Trust(unproved, suspended, Set.of());

        assertThat(trust.keyFileAddress(account(RECOVERY).contact()))
                .isEqualTo(Optional.ofNullable(expected).map(EmailAddress::parse));
        assertThat(trust.keyFileAddress(account(null).contact())).isEmpty();
        assertThat(trust.admitsMailboxAlone()).isEqualTo(!unproved);
    }

    @Test
    void aResetTrustsOnlyTheNewPasswordUntilEachOfTheRestIsConfirmed() {
        Trust reset = Trust.afterReset(account(RECOVERY));

        assertThat(reset).isEqualTo(new Trust(false, true, Set.of("a")));
        assertThat(Trust.afterReset(account(null)).recoveryAddressSuspended()).isFalse();
        assertThat(reset.withPasskeysConfirmed(List.of("b")).admitsAlone(PASSKEY))
                .isFalse();
        assertThat(reset.withPasskeysConfirmed(List.of("a")).admitsAlone(PASSKEY))
                .isTrue();
        assertThat(reset.withPasskeysConfirmed(List.of("a")).withRecoveryAddressConfirmed())
                .isEqualTo(Trust.FULL);
    }
}
