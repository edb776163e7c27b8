package dev.portero.application.feature.signin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.util.Set;

/** The second step: the mailed code. A code exists only where the first step was passed. */
public final class CompleteSignIn {
    public sealed interface Result extends SignInMeter.Counted permits Admitted, Missed {}

    /** Where accounts are concealed, every miss is a wrong code. */
    public enum Missed implements Result {
        UNKNOWN_ADDRESS,
        WRONG_CODE,
        NO_LIVE_CODE;

        @Override
        public SignInMeter.Outcome outcome() {
            return SignInMeter.Outcome.FAILED;
        }
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final Admission admission;
    private final SecretRedeemer redeemer;
    private final SecretIssuer issuer;
    private final Audit audit;
    private final SignInMeter meter;

    CompleteSignIn(
            Transactions transactions,
            Accounts accounts,
            AccountChanges changes,
            Admission admission,
            SecretRedeemer redeemer,
            SecretIssuer issuer,
            Audit audit,
            SignInMeter meter) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.admission = admission;
        this.redeemer = redeemer;
        this.issuer = issuer;
        this.audit = audit;
        this.meter = meter;
    }

    public Result complete(EmailAddress email, Secret code, SignInTerms terms, Client client) {
        if (!(terms.secondStep() instanceof SecondStep.Mailed step)) {
            return Missed.NO_LIVE_CODE;
        }
        Result result = transactions.call(() -> accounts.lock(email)
                .map(account -> complete(SignInFlow.of(account, Proof.PASSWORD), code, step, terms, client))
                .orElse(Missed.UNKNOWN_ADDRESS));
        return meter.count(
                terms.disclosure() == Disclosure.CONCEAL && !(result instanceof SignedIn) ? Missed.WRONG_CODE : result);
    }

    /** Whoever holds the challenge passed the first step, so nothing is concealed from them. */
    public Result complete(Secret challenge, Secret code, SignInTerms terms, Client client) {
        if (!(terms.secondStep() instanceof SecondStep.Mailed step)) {
            return Missed.NO_LIVE_CODE;
        }
        return meter.count(transactions.call(() -> PendingSignIn.behind(challenge, step, redeemer)
                .map(begun -> complete(begun.flow(), code, step, terms, client))
                .orElse(Missed.NO_LIVE_CODE)));
    }

    private Result complete(SignInFlow flow, Secret code, SecondStep.Mailed step, SignInTerms terms, Client client) {
        Account account = flow.account();
        if (!step.always() && !account.standing().isVerified()) {
            return new Refused(Refusal.UNVERIFIED);
        }
        if (!admission.isDue(step, flow)) {
            return Missed.NO_LIVE_CODE;
        }
        Verdict verdict = redeemer.redeem(new PresentedSecret.ByAccount(account.id(), step.code(), code), client);
        if (verdict == Verdict.Miss.WRONG) {
            audit.record(Action.SIGN_IN_FAILED, account.id(), new Actor(null, client), Proof.MAILED_CODE.label());
            return Missed.WRONG_CODE;
        }
        if (!(verdict instanceof Verdict.Right)) {
            return Missed.NO_LIVE_CODE;
        }
        issuer.cancel(account.id(), Set.of(Purpose.CHALLENGE));
        return admission
                .refusalAfter(step, account)
                .<Result>map(Refused::new)
                .orElseGet(() -> signIn(flow, terms, client));
    }

    private Admitted signIn(SignInFlow flow, SignInTerms terms, Client client) {
        Account account = flow.account();
        Account verified = account.verify(changes.now());
        if (!account.standing().isVerified()) {
            changes.save(
                    verified,
                    Actor.owner(verified, client),
                    Effects.of(Action.ADDRESS_VERIFIED).under(RevocationRule.NOTHING));
        }
        return admission.admit(new SignInFlow(verified, flow.passed()).then(Proof.MAILED_CODE), terms, client);
    }
}
