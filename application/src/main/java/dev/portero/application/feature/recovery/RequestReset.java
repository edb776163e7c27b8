package dev.portero.application.feature.recovery;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.MailRequest;
import dev.portero.application.code.ResetLinks;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.session.Client;
import java.util.Set;

/**
 * Mails a reset link if the address has an account, and does not say whether it has. An API that works with a code gets
 * that in the same mail. A stranger can use up the tries at a code, but can do nothing to a link.
 */
public final class RequestReset {
    private final Transactions transactions;
    private final Accounts accounts;
    private final PendingSignUps signUps;
    private final SecretIssuer issuer;

    RequestReset(Transactions transactions, Accounts accounts, PendingSignUps signUps, SecretIssuer issuer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.signUps = signUps;
        this.issuer = issuer;
    }

    public void request(EmailAddress email, SecretSpec spec, Client client) {
        transactions.run(() -> accounts.lock(email).ifPresent(account -> mail(account, spec, client)));
    }

    private void mail(Account account, SecretSpec spec, Client client) {
        SecretSpec link = ResetLinks.onRequest(spec.lifetime());
        boolean wantsCode = spec.shape().isGuessable();
        if (wantsCode
                && issuer.mailCodeWithLink(
                        account,
                        spec,
                        link,
                        new MailRequest(Topic.RESET_PASSWORD, account.email(), Requester.STRANGER, client))) {
            return;
        }
        Topic topic = wantsCode ? Topic.RESET_PASSWORD_BY_LINK : Topic.RESET_PASSWORD;
        if (issuer.mailLinkOnRequest(account, link, topic, client, signUps.includes(account))) {
            issuer.cancel(account.id(), Set.of(Purpose.RESET_PASSWORD));
        }
    }
}
