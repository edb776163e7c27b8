package dev.portero.application.feature.factor;

import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.account.Totp;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;

/** Adds and removes the caller's authenticator app. A new one counts only once it has shown a right code. */
public final class ManageAuthenticatorApp {
    private static final SecretSpec SETUP =
            new SecretSpec(Purpose.TOTP_SETUP, Shape.TOKEN, FactorChanges.SETUP_LIFETIME);

    public record Setup(Account account, Secret secret) {}

    private final FactorChanges changes;
    private final AuthenticatorApps apps;
    private final SecretIssuer issuer;
    private final SecretRedeemer redeemer;

    ManageAuthenticatorApp(
            FactorChanges changes, AuthenticatorApps apps, SecretIssuer issuer, SecretRedeemer redeemer) {
        this.changes = changes;
        this.apps = apps;
        this.issuer = issuer;
        this.redeemer = redeemer;
    }

    public FactorResult<Setup> start(OwnerProof proof) {
        Caller caller = proof.caller();
        Secret secret = apps.newSecret();
        return changes.step(caller, account -> {
            changes.note(account, account.strongFactors().withPendingTotp(apps.seal(account, secret)));
            // Nobody is given this token. It times the set-up, and counts its wrong codes.
            issuer.issue(account, SETUP);
            return new FactorResult.Done<>(new Setup(account, secret));
        });
    }

    /** Returns the recovery codes. The code is the proof: its secret went only to whoever started. */
    public FactorResult<List<Secret>> confirm(Caller caller, Secret code) {
        return changes.step(caller, account -> {
            StrongFactors factors = account.strongFactors();
            Optional<Totp> app = Optional.ofNullable(factors.pendingTotp())
                    .flatMap(pending -> apps.use(account, new Totp(pending, 0), code));
            return switch (redeemer.redeemWith(account, SETUP, app::isPresent)) {
                case Verdict.Right right ->
                    changes.applyWithNewCodes(
                            account, factors.withTotp(app.orElseThrow()).withPendingTotp(null), caller, "totp on");
                case Verdict.Miss.WRONG -> new FactorResult.Failed<>(FactorResult.Reason.NOT_CONFIRMED);
                case Verdict.Miss.NONE_LIVE, Verdict.Miss.EXPIRED ->
                    new FactorResult.Failed<>(FactorResult.Reason.SETUP_EXPIRED);
            };
        });
    }

    public FactorResult<List<Secret>> remove(OwnerProof proof) {
        Caller caller = proof.caller();
        return changes.step(
                caller,
                account -> account.strongFactors().totp() == null
                        ? new FactorResult.Failed<>(FactorResult.Reason.NOT_FOUND)
                        : changes.apply(account, account.strongFactors().withTotp(null), caller, "totp off"));
    }
}
