package dev.portero.application.feature.signin;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.factor.StrongProof;
import dev.portero.application.feature.factor.StrongProofs;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;

/** The second step, by authenticator app, recovery code or passkey. */
public final class AnswerChallenge {
    private final Transactions transactions;
    private final AccountWriter writer;
    private final SecretRedeemer redeemer;
    private final StrongProofs proofs;
    private final TrustStore trust;
    private final Admission admission;

    private final Audit audit;
    private final SignInMeter meter;

    AnswerChallenge(
            Transactions transactions,
            AccountWriter writer,
            SecretRedeemer redeemer,
            StrongProofs proofs,
            TrustStore trust,
            Admission admission,
            Audit audit,
            SignInMeter meter) {
        this.transactions = transactions;
        this.writer = writer;
        this.redeemer = redeemer;
        this.proofs = proofs;
        this.trust = trust;
        this.admission = admission;

        this.audit = audit;
        this.meter = meter;
    }

    public CompleteSignIn.Result answer(Secret challenge, StrongProof proof, SignInTerms terms, Client client) {
        if (!(terms.secondStep() instanceof SecondStep.Mailed step)) {
            return CompleteSignIn.Missed.NO_LIVE_CODE;
        }
        return meter.count(transactions.call(() -> PendingSignIn.behind(challenge, step, redeemer)
                .map(begun -> answer(begun, proof, terms, client))
                .orElse(CompleteSignIn.Missed.NO_LIVE_CODE)));
    }

    private CompleteSignIn.Result answer(PendingSignIn begun, StrongProof proof, SignInTerms terms, Client client) {
        Account account = begun.flow().account();
        PresentedSecret challenge = begun.challenge();
        Optional<StrongFactors> used = proofs.use(account, proof, challenge.secret());
        Verdict verdict;
        if (proof.kind() == Proof.TOTP) {
            verdict = redeemer.redeemAppCode(account, challenge.spec(), used::isPresent, client);
        } else if (used.isPresent()) {
            // A passkey or a recovery code cannot be guessed, so it works however many wrong tries there were.
            verdict = redeemer.redeem(challenge, client);
        } else {
            verdict = redeemer.redeemWith(account, challenge.spec(), () -> false);
        }
        if (verdict == Verdict.Miss.WRONG) {
            audit.record(
                    Action.SIGN_IN_FAILED,
                    account.id(),
                    new Actor(null, client),
                    proof.kind().label());
            return CompleteSignIn.Missed.WRONG_CODE;
        }
        if (!(verdict instanceof Verdict.Right)) {
            return CompleteSignIn.Missed.NO_LIVE_CODE;
        }
        Account after = account.with(used.orElseThrow(), account.updatedAt());
        writer.save(after);
        if (proof.kind() == Proof.PASSKEY) {
            trust.update(after, known -> known.withPasskeysConfirmed(usedPasskeys(account, after)));
        }
        return admission.admit(new SignInFlow(after, begun.flow().passed()).then(proof.kind()), terms, client);
    }

    private static List<String> usedPasskeys(Account before, Account after) {
        return after.strongFactors().passkeys().stream()
                .filter(passkey -> !before.strongFactors().passkeys().contains(passkey))
                .map(Passkey::id)
                .toList();
    }
}
