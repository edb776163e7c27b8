package dev.portero.bootstrap.wiring;

import dev.portero.adapters.crypto.factor.Rfc6238Codes;
import dev.portero.adapters.crypto.factor.Webauthn4jCeremonies;
import dev.portero.application.factor.AuthenticatorApps;
import dev.portero.application.factor.FactorChanges;
import dev.portero.application.factor.ManageAuthenticatorApp;
import dev.portero.application.factor.ManagePasskeys;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.factor.RecoveryCodes;
import dev.portero.application.factor.RenewRecoveryCodes;
import dev.portero.application.factor.StrongProofs;
import dev.portero.application.ports.Stores;
import dev.portero.application.signin.AnswerChallenge;
import dev.portero.application.signin.SignInByMail;
import dev.portero.application.signin.SignInWithPasskey;
import dev.portero.bootstrap.config.Keys;

/** Makes the use cases of authenticator apps, passkeys and signing in without a password. */
final class FactorUseCases {
    final PasskeyCeremonies passkeys;
    private final Infrastructure in;
    private final Services shared;
    private final Stores db;
    private final AuthenticatorApps apps;
    private final RecoveryCodes recoveryCodes;
    private final FactorChanges changes;

    FactorUseCases(Infrastructure in, Services shared) {
        this.in = in;
        this.shared = shared;
        db = in.stores;
        passkeys = new Webauthn4jCeremonies(in.settings.relyingParty());
        apps = new AuthenticatorApps(new Rfc6238Codes(), in.sealer, in.clock);
        recoveryCodes = new RecoveryCodes(in.digests, in.random);
        changes = new FactorChanges(
                db.transactions(),
                shared.callers,
                db.accounts(),
                recoveryCodes,
                shared.revoker,
                shared.mailer,
                shared.audit,
                in.clock);
    }

    ManageAuthenticatorApp manageAuthenticatorApp() {
        return new ManageAuthenticatorApp(changes, apps, shared.issuer, shared.redeemer);
    }

    RenewRecoveryCodes renewRecoveryCodes() {
        return new RenewRecoveryCodes(changes);
    }

    ManagePasskeys managePasskeys() {
        return new ManagePasskeys(changes, passkeys, shared.issuer, shared.redeemer, in.clock);
    }

    AnswerChallenge answerChallenge() {
        return new AnswerChallenge(
                db.transactions(),
                db.accounts(),
                shared.redeemer,
                new StrongProofs(apps, recoveryCodes, passkeys, in.clock),
                shared.admission,
                shared.audit,
                shared.meter);
    }

    SignInWithPasskey signInWithPasskey() {
        return new SignInWithPasskey(
                db.transactions(),
                db.accounts(),
                passkeys,
                in.sealer,
                in.digests,
                db.tallies(),
                shared.admission,
                shared.meter,
                in.clock);
    }

    SignInByMail signInByMail() {
        return new SignInByMail(
                in.settings.get(Keys.PASSWORDLESS),
                shared.evenlyPaced,
                db.accounts(),
                shared.issuer,
                shared.redeemer,
                shared.admission,
                shared.meter);
    }
}
