package dev.portero.application.feature.factor;

import dev.portero.application.core.Core;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.factor.TimeCodes;

/** Authenticator apps, passkeys and recovery codes. */
public record FactorFeature(
        ManageAuthenticatorApp app,
        ManagePasskeys passkeys,
        RenewRecoveryCodes recoveryCodes,
        StrongProofs proofs,
        PasskeyCeremonies ceremonies) {

    public static FactorFeature on(Core core, TimeCodes timeCodes, PasskeyCeremonies ceremonies, boolean appsMayDrift) {
        AuthenticatorApps apps = new AuthenticatorApps(
                timeCodes, new AppSecrets(core.ports().sealer()), appsMayDrift ? 1 : 0, core.clock());
        RecoveryCodes codes =
                new RecoveryCodes(core.ports().digests(), core.ports().random());
        FactorChanges changes = new FactorChanges(core.changes(), core.callers(), codes);
        return new FactorFeature(
                new ManageAuthenticatorApp(changes, apps, core.issuer(), core.redeemer()),
                new ManagePasskeys(changes, ceremonies, core.issuer(), core.redeemer(), core.clock()),
                new RenewRecoveryCodes(changes),
                new StrongProofs(apps, codes, ceremonies, core.clock()),
                ceremonies);
    }
}
