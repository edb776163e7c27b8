package dev.portero.application.factor;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * WebAuthn. Options and credentials are in its JSON form. Verifying checks all but the challenge, which is returned
 * for the caller to check and spend.
 */
public interface PasskeyCeremonies {
    Duration TIMEOUT = Duration.ofMinutes(5);

    record Registration(Secret challenge, String id, String publicKey, long counter) {}

    record Assertion(Secret challenge, Passkey passkey, long counter, boolean userVerified) {}

    Map<String, Object> creationOptions(Secret challenge, Account account);

    /** With no passkeys named, the browser offers the discoverable ones and must verify the user. */
    Map<String, Object> requestOptions(Secret challenge, List<Passkey> allowed);

    Optional<Registration> verifyRegistration(String credential);

    /** Whose a discoverable credential claims to be. */
    Optional<AccountId> holderOf(String credential);

    Optional<Assertion> verifyAssertion(String credential, StrongFactors factors);
}
