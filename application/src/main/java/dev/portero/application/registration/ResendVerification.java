package dev.portero.application.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;

/** Mails a new link if the address has an account that is not yet verified, and does not say whether it has. */
public final class ResendVerification {
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretIssuer issuer;

    public ResendVerification(Transactions transactions, Accounts accounts, SecretIssuer issuer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.issuer = issuer;
    }

    public void resend(EmailAddress email, Client client) {
        transactions.run(() -> accounts.lock(email)
                .filter(account -> !account.standing().isVerified())
                .ifPresent(account -> issuer.mail(account, Links.VERIFICATION, account.email(), client)));
    }
}
