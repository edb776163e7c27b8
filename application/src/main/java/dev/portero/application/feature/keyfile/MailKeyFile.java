package dev.portero.application.feature.keyfile;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.Trust;
import java.util.Optional;

/** Mails a key to the recovery address or, while that is suspended, to the account's own. Anyone can ask for this, so the current key stays valid. */
public final class MailKeyFile {
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretIssuer issuer;
    private final TrustStore trust;
    private final RecoveryLinks links;

    MailKeyFile(
            Transactions transactions, Accounts accounts, SecretIssuer issuer, TrustStore trust, RecoveryLinks links) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.issuer = issuer;
        this.trust = trust;
        this.links = links;
    }

    public void mail(EmailAddress email, Client client) {
        transactions.run(() -> accounts.lock(email).ifPresent(account -> mail(account, client)));
    }

    private void mail(Account account, Client client) {
        Trust known = trust.of(account);
        Optional<EmailAddress> address = known.keyFileAddress(account.contact());
        if (known.recoveryAddressSuspended()) {
            links.mailAgain(account, address.isPresent() ? KeyFiles.MAILED : null, client);
        } else {
            address.ifPresent(to -> issuer.mail(
                    account, KeyFiles.MAILED, new MailRequest(Topic.KEY_FILE, to, Requester.STRANGER, client)));
        }
    }
}
