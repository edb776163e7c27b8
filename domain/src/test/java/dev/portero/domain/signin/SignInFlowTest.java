package dev.portero.domain.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.MailDomains;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.account.SampleAccounts;
import dev.portero.domain.session.Proof;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInFlowTest {
    private static final Instant NOW = SampleAccounts.NOW;

    private static Policy policy(boolean secondFactorRequired) {
        return new Policy(true, false, secondFactorRequired, Disclosure.CONCEAL, MailDomains.ANY);
    }

    private static Account account(String kind) {
        Account plain = SampleAccounts.verified();
        return switch (kind) {
            case "plain" -> plain;
            case "mailed" -> plain.with(plain.credentials().withMailedFactor(MailedFactor.ON), NOW);
            case "mandatory" -> plain.with(plain.credentials().withMailedFactor(MailedFactor.MANDATORY), NOW);
            case "passkey" -> SampleAccounts.withPasskey();
            case "unverified" -> SampleAccounts.unverified();
            case "blocked" -> SampleAccounts.withPasskey().with(plain.standing().block(), NOW);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private static SignInFlow flow(String kind, String passed) {
        return new SignInFlow(
                account(kind), Stream.of(passed.split(" ")).map(Proof::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            plain,      false, PASSWORD,
            plain,      false, PROVIDER,
            plain,      false, MAILED_CODE,
            plain,      false, KEY_FILE,
            plain,      true,  PASSWORD,                   SECOND_FACTOR_NEEDED
            plain,      true,  KEY_FILE,                   SECOND_FACTOR_NEEDED
            plain,      true,  PROVIDER MAILED_CODE,
            mailed,     false, PASSWORD,                   SECOND_FACTOR_NEEDED
            mailed,     false, MAILED_CODE,                SECOND_FACTOR_NEEDED
            mailed,     false, PASSWORD MAILED_CODE,
            mailed,     false, KEY_FILE,
            mailed,     false, PASSWORD TRUSTED_DEVICE,
            mailed,     false, MAILED_CODE TRUSTED_DEVICE, SECOND_FACTOR_NEEDED
            mandatory,  false, KEY_FILE,                   SECOND_FACTOR_NEEDED
            passkey,    false, PASSKEY,
            passkey,    false, PASSWORD TOTP,
            passkey,    false, PROVIDER RECOVERY_CODE,
            passkey,    false, PASSWORD MAILED_CODE,       SECOND_FACTOR_NEEDED
            passkey,    false, KEY_FILE,                   SECOND_FACTOR_NEEDED
            unverified, false, PASSWORD,                   UNVERIFIED
            blocked,    false, PASSWORD,                   BLOCKED
            blocked,    false, PASSKEY,                    BLOCKED
            """)
    void whatSuffices(String kind, boolean required, String passed, Refusal expected) {
        assertThat(flow(kind, passed).refusal(policy(required))).isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            plain,      EVERY_FACTOR,   PASSWORD,                Finish[]
            plain,      ALWAYS_MAILS,   PASSWORD,                MailCode[]
            mailed,     MAILS_WHEN_DUE, PASSWORD,                MailCode[]
            mailed,     EVERY_FACTOR,   PROVIDER,                MailCode[]
            mailed,     EVERY_FACTOR,   PASSWORD TRUSTED_DEVICE, Finish[]
            passkey,    EVERY_FACTOR,   PASSWORD,                AskFor[methods=[PASSKEY]]
            passkey,    MAILS_WHEN_DUE, PASSWORD,                Refuse[reason=SECOND_FACTOR_NEEDED]
            unverified, ALWAYS_MAILS,   PASSWORD,                MailCode[]
            unverified, EVERY_FACTOR,   PASSWORD,                Refuse[reason=UNVERIFIED]
            blocked,    EVERY_FACTOR,   PASSWORD,                Refuse[reason=BLOCKED]
            blocked,    EVERY_FACTOR,   PASSWORD TRUSTED_DEVICE, Refuse[reason=BLOCKED]
            """)
    void whatFollowsTheFirstStep(String kind, SignInFlow.Reach reach, String passed, String expected) {
        assertThat(flow(kind, passed).next(policy(false), reach, NOW)).hasToString(expected);
    }
}
