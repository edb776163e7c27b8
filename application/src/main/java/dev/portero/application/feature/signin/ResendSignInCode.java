package dev.portero.application.feature.signin;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;

/** Mails a new code, but only during a sign-in that began with the right password: a code alone lets nobody in. */
public final class ResendSignInCode {
    /** Where accounts are concealed, the answer is never {@code RESENT}. */
    public enum Result {
        RESENT,
        UNTOLD
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final Admission admission;
    private final SecretRedeemer redeemer;
    private final SecretIssuer issuer;

    ResendSignInCode(
            Transactions transactions,
            Accounts accounts,
            Admission admission,
            SecretRedeemer redeemer,
            SecretIssuer issuer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.admission = admission;
        this.redeemer = redeemer;
        this.issuer = issuer;
    }

    public Result resend(EmailAddress email, SignInTerms terms, Client client) {
        boolean resent = terms.secondStep() instanceof SecondStep.Mailed step
                && transactions.call(() -> accounts.lock(email)
                        .filter(account -> redeemer.hasLive(account.id(), step.challenge(Proof.PASSWORD))
                                && admission.refusalAfter(step, account).isEmpty())
                        .map(account -> issuer.mail(
                                        account,
                                        step.code(),
                                        new MailRequest(Topic.SIGN_IN, account.email(), Requester.STRANGER, client))
                                .isEmpty())
                        .orElse(false));
        return resent && terms.disclosure() == Disclosure.REVEAL ? Result.RESENT : Result.UNTOLD;
    }
}
