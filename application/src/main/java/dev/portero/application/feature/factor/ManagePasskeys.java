package dev.portero.application.feature.factor;

import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Adds, renames and removes the caller's passkeys. */
public final class ManagePasskeys {
    private static final SecretSpec SETUP =
            new SecretSpec(Purpose.PASSKEY_SETUP, Shape.TOKEN, FactorChanges.SETUP_LIFETIME);

    private final FactorChanges changes;
    private final PasskeyCeremonies ceremonies;
    private final SecretIssuer issuer;
    private final SecretRedeemer redeemer;
    private final Clock clock;

    ManagePasskeys(
            FactorChanges changes,
            PasskeyCeremonies ceremonies,
            SecretIssuer issuer,
            SecretRedeemer redeemer,
            Clock clock) {
        this.changes = changes;
        this.ceremonies = ceremonies;
        this.issuer = issuer;
        this.redeemer = redeemer;
        this.clock = clock;
    }

    /** Returns the options for the browser. */
    public FactorResult<Map<String, Object>> start(OwnerProof proof) {
        Caller caller = proof.caller();
        return changes.step(
                caller,
                account -> account.strongFactors().passkeys().size() >= StrongFactors.MAX_PASSKEYS
                        ? new FactorResult.Failed<>(FactorResult.Reason.TOO_MANY_PASSKEYS)
                        : new FactorResult.Done<>(ceremonies.creationOptions(issuer.issue(account, SETUP), account)));
    }

    /** Returns recovery codes if the account had none. The challenge is the proof: it went only to whoever started. */
    public FactorResult<List<Secret>> finish(Caller caller, String name, String credential) {
        Optional<PasskeyCeremonies.Registration> verified = ceremonies.verifyRegistration(credential);
        return changes.step(caller, account -> {
            StrongFactors before = account.strongFactors();
            if (verified.isEmpty() || before.passkey(verified.get().id()).isPresent()) {
                return new FactorResult.Failed<>(FactorResult.Reason.NOT_CONFIRMED);
            }
            PasskeyCeremonies.Registration made = verified.get();
            if (redeemer.redeem(new PresentedSecret.ByAccount(account.id(), SETUP, made.challenge()), caller.client())
                    instanceof Verdict.Miss) {
                return new FactorResult.Failed<>(FactorResult.Reason.SETUP_EXPIRED);
            }
            StrongFactors after = before.withPasskey(
                    new Passkey(made.id(), name, made.publicKey(), made.counter(), clock.instant(), null));
            return before.recoveryCodes().isEmpty()
                    ? changes.applyWithNewCodes(account, after, caller, "passkey added")
                    : changes.apply(account, after, caller, "passkey added");
        });
    }

    public FactorResult<Passkey> rename(Caller caller, String id, String name) {
        return withPasskey(caller, id, (account, passkey) -> {
            changes.note(account, account.strongFactors().withPasskey(passkey.rename(name)));
            return new FactorResult.Done<>(passkey.rename(name));
        });
    }

    public FactorResult<List<Secret>> remove(OwnerProof proof, String id) {
        Caller caller = proof.caller();
        return withPasskey(
                caller,
                id,
                (account, passkey) -> changes.apply(
                        account, account.strongFactors().withoutPasskey(passkey), caller, "passkey removed"));
    }

    private <T> FactorResult<T> withPasskey(
            Caller caller, String id, BiFunction<Account, Passkey, FactorResult<T>> change) {
        return changes.step(
                caller,
                account -> account.strongFactors()
                        .passkey(id)
                        .map(passkey -> change.apply(account, passkey))
                        .orElseGet(() -> new FactorResult.Failed<>(FactorResult.Reason.NOT_FOUND)));
    }
}
