package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;

/** Mails a new link if the address has an account that is not yet verified, and does not say whether it has. */
public final class ResendVerification {
    private final Transactions transactions;
    private final Accounts accounts;
    private final PendingSignUps signUps;
    private final VerificationLinks links;

    ResendVerification(Transactions transactions, Accounts accounts, PendingSignUps signUps, VerificationLinks links) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.signUps = signUps;
        this.links = links;
    }

    public void resend(EmailAddress email, Client client) {
        transactions.run(() -> accounts.lock(email)
                .filter(account -> !account.standing().isVerified())
                .ifPresent(account -> {
                    if (signUps.includes(account)) {
                        signUps.note(account);
                    }
                    links.mail(account, client);
                }));
    }
}
