package dev.portero.application.keyfile;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;

/** Mails a key to the recovery address. Anyone can ask for this, so the current key stays valid. */
public final class MailKeyFile {
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretIssuer issuer;

    MailKeyFile(Transactions transactions, Accounts accounts, SecretIssuer issuer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.issuer = issuer;
    }

    public void mail(EmailAddress email, Client client) {
        transactions.run(() -> accounts.lock(email).ifPresent(account -> {
            EmailAddress recovery = account.contact().recoveryEmail();
            if (recovery != null) {
                issuer.mail(
                        account,
                        KeyFiles.MAILED,
                        new MailRequest(Topic.KEY_FILE, recovery, Requester.STRANGER, client));
            }
        }));
    }
}
