package dev.portero.application.feature.factor;

import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.session.Caller;
import dev.portero.domain.value.Secret;
import java.util.List;

/** Replaces the caller's recovery codes. There are none without an app or a passkey. */
public final class RenewRecoveryCodes {
    private final FactorChanges changes;

    RenewRecoveryCodes(FactorChanges changes) {
        this.changes = changes;
    }

    public FactorResult<List<Secret>> renew(OwnerProof proof) {
        Caller caller = proof.caller();
        return changes.step(
                caller,
                account -> account.strongFactors().isOn()
                        ? changes.applyWithNewCodes(account, account.strongFactors(), caller, "recovery codes renewed")
                        : new FactorResult.Failed<>(FactorResult.Reason.NOT_FOUND));
    }
}
