package dev.portero.application.feature.factor;

import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.util.Optional;

/** Checks a strong proof. It stores nothing: the caller saves the factors that come back, with that proof used up. */
public final class StrongProofs {
    private final AuthenticatorApps apps;
    private final RecoveryCodes recoveryCodes;
    private final PasskeyCeremonies passkeys;
    private final Clock clock;

    StrongProofs(AuthenticatorApps apps, RecoveryCodes recoveryCodes, PasskeyCeremonies passkeys, Clock clock) {
        this.apps = apps;
        this.recoveryCodes = recoveryCodes;
        this.passkeys = passkeys;
        this.clock = clock;
    }

    public Optional<StrongFactors> use(Account account, StrongProof proof, Secret challenge) {
        StrongFactors factors = account.strongFactors();
        return switch (proof) {
            case StrongProof.AppCode(Secret code) ->
                Optional.ofNullable(factors.totp())
                        .flatMap(app -> apps.use(account, app, code))
                        .map(factors::withTotp);
            case StrongProof.RecoveryCode(Secret code) -> recoveryCodes.use(account, code);
            case StrongProof.PasskeyAssertion(String credential) ->
                passkeys.verifyAssertion(credential, factors)
                        .filter(assertion -> assertion.challenge().equals(challenge))
                        .map(assertion ->
                                factors.withPasskey(assertion.passkey().use(assertion.counter(), clock.instant())));
        };
    }
}
