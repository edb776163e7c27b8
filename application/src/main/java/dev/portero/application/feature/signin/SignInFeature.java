package dev.portero.application.feature.signin;

import dev.portero.application.account.Accounts;
import dev.portero.application.core.Core;
import dev.portero.application.core.Ports;
import dev.portero.application.feature.factor.FactorFeature;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.standing.StandingFeature;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.feature.trust.TrustStore;
import java.util.Optional;

/** Every sign-in method. */
public record SignInFeature(
        SignInWithPassword withPassword,
        CompleteSignIn withMailedCode,
        ResendSignInCode resendCode,
        AnswerChallenge answerChallenge,
        SignInWithKeyFile withKeyFile,
        SignInWithPasskey withPasskey,
        SignInByMail byMail,
        FirstStep firstStep,
        SignInMeter meter) {

    public static SignInFeature on(
            Core core,
            OwnershipFeature ownership,
            TokenFeature tokens,
            KeyFileFeature keyFiles,
            FactorFeature factors,
            Optional<StandingFeature> standing,
            boolean passwordless) {

        Ports ports = core.ports();
        Accounts accounts = core.accounts();
        Admission admission = new Admission(
                core.policy(),
                core.clock(),
                tokens.open(),
                tokens.supersede(),
                core.guesses(),
                standing.map(StandingFeature::devices));
        SignInMeter meter = new SignInMeter();
        TrustStore trust = ownership.trust().store();
        FirstStep firstStep = new FirstStep(admission, core.issuer(), standing.map(StandingFeature::devices));
        return new SignInFeature(
                new SignInWithPassword(core.passwordCheck(), meter, firstStep),
                new CompleteSignIn(
                        core.transactions(),
                        accounts,
                        core.changes(),
                        admission,
                        core.redeemer(),
                        core.issuer(),
                        core.audit(),
                        meter),
                new ResendSignInCode(ports.evenlyPaced(), accounts, admission, core.redeemer(), core.issuer()),
                new AnswerChallenge(
                        core.transactions(),
                        core.changes().writer(),
                        core.redeemer(),
                        factors.proofs(),
                        trust,
                        admission,
                        core.audit(),
                        meter),
                new SignInWithKeyFile(ports.evenlyPaced(), accounts, keyFiles.keys(), admission, core.audit(), meter),
                new SignInWithPasskey(
                        core.transactions(),
                        accounts,
                        core.changes().writer(),
                        factors.ceremonies(),
                        ports.sealer(),
                        ports.digests(),
                        core.stores().tallies(),
                        admission,
                        trust,
                        meter,
                        core.clock()),
                new SignInByMail(
                        passwordless,
                        ports.evenlyPaced(),
                        accounts,
                        core.issuer(),
                        core.redeemer(),
                        trust,
                        admission,
                        meter),
                firstStep,
                meter);
    }
}
