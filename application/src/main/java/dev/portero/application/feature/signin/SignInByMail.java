package dev.portero.application.feature.signin;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;

/** Signs in with a mailed code or link alone. That is one factor, so an account that needs two is refused. */
public final class SignInByMail {
    public sealed interface Result extends SignInMeter.Counted permits Admitted, Missed {}

    public enum Missed implements Result {
        TURNED_OFF,
        BAD_SECRET,
        /** The account's password may be a stranger's, who would share the account with this person. */
        RESET_NEEDED;

        @Override
        public SignInMeter.Outcome outcome() {
            return this == RESET_NEEDED ? SignInMeter.Outcome.REFUSED : SignInMeter.Outcome.FAILED;
        }
    }

    public enum Request {
        TAKEN,
        TURNED_OFF
    }

    private final boolean on;
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretIssuer issuer;
    private final SecretRedeemer redeemer;
    private final TrustStore trust;
    private final Admission admission;

    private final SignInMeter meter;

    SignInByMail(
            boolean on,
            Transactions transactions,
            Accounts accounts,
            SecretIssuer issuer,
            SecretRedeemer redeemer,
            TrustStore trust,
            Admission admission,
            SignInMeter meter) {
        this.on = on;
        this.transactions = transactions;
        this.accounts = accounts;
        this.issuer = issuer;
        this.redeemer = redeemer;
        this.trust = trust;
        this.admission = admission;

        this.meter = meter;
    }

    /** Does not say whether the address has an account. */
    public Request start(EmailAddress email, SecretSpec spec, Client client) {
        if (!on) {
            return Request.TURNED_OFF;
        }
        transactions.run(() -> accounts.lock(email).ifPresent(account -> mail(account, spec, client)));
        return Request.TAKEN;
    }

    private void mail(Account account, SecretSpec spec, Client client) {
        if (spec.shape().isGuessable()) {
            issuer.mail(
                    account, spec, new MailRequest(Topic.PASSWORDLESS, account.email(), Requester.STRANGER, client));
        } else {
            issuer.mailLinkOnRequest(
                    account,
                    spec,
                    Topic.PASSWORDLESS,
                    client,
                    !account.standing().isVerified());
        }
    }

    public Result finish(PresentedSecret claim, SignInTerms terms, Client client) {
        if (!on) {
            return Missed.TURNED_OFF;
        }

        return meter.count(transactions.<Result>call(() -> switch (redeemer.redeem(claim, client)) {
            case Verdict.Miss miss -> Missed.BAD_SECRET;
            case Verdict.Right right when !trust.of(right.account()).admitsMailboxAlone() -> Missed.RESET_NEEDED;
            case Verdict.Right(Account account, EmailAddress sentTo) ->
                admission.admit(SignInFlow.of(account, Proof.MAILED_CODE), terms, client);
        }));
    }
}
