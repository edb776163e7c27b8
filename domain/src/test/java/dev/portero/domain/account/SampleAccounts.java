package dev.portero.domain.account;

import dev.portero.domain.password.PasswordHash;
import java.time.Instant;

/** Accounts for the tests of decisions. */
public final class SampleAccounts {
    public static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    public static final EmailAddress OWN = EmailAddress.parse("own@example.org");
    public static final EmailAddress RECOVERY = EmailAddress.parse("recovery@example.org");
    public static final Passkey PASSKEY = new Passkey("a", "laptop", "key", 0, NOW, null);

    private SampleAccounts() {}

    public static Account unverified() {
        return new Account(
                new AccountId(1),
                new Contact(OWN, RECOVERY, Language.ENGLISH),
                Profile.named(Name.of("Ana Ruiz")),
                new Credentials(new PasswordHash("first"), null, MailedFactor.OFF),
                Standing.unverified(Role.USER, Approval.APPROVED),
                NOW,
                NOW);
    }

    public static Account verified() {
        return unverified().verify(NOW);
    }

    public static Account withPasskey() {
        return verified().with(StrongFactors.NONE.withPasskey(PASSKEY), NOW);
    }
}
