package dev.portero.application.feature.keyfile;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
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
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The links by which an owner says that the recovery address from before a reset is theirs. */
public final class RecoveryLinks {

    private static final Duration LIFETIME = Duration.ofDays(7);
    private static final SecretSpec AFTER_RESET = new SecretSpec(Purpose.CONFIRM_RECOVERY, Shape.TOKEN, LIFETIME);
    private static final SecretSpec AGAIN = new SecretSpec(Purpose.CONFIRM_RECOVERY_AGAIN, Shape.TOKEN, LIFETIME);

    private final Transactions transactions;
    private final AccountChanges changes;
    private final SecretIssuer issuer;
    private final SecretRedeemer redeemer;
    private final TrustStore trust;

    RecoveryLinks(
            Transactions transactions,
            AccountChanges changes,
            SecretIssuer issuer,
            SecretRedeemer redeemer,
            TrustStore trust) {
        this.transactions = transactions;
        this.changes = changes;
        this.issuer = issuer;
        this.redeemer = redeemer;
        this.trust = trust;
    }

    /** Tells the owner of a locked account of its reset, with the link. */
    public void tellOfReset(Account account, Client client) {
        mail(
                account,
                null,
                new MailRequest(Topic.PASSWORD_CHANGED, account.email(), Requester.OWNER, client),
                AFTER_RESET);
    }

    /** Answers a request for a key file with the link, and with the key if there is a spec for one. */
    void mailAgain(Account account, @Nullable SecretSpec key, Client client) {
        mail(
                account,
                key,
                new MailRequest(Topic.KEY_FILE_TO_OWN_ADDRESS, account.email(), Requester.STRANGER, client),
                AGAIN);
    }

    public Verdict confirm(Secret token, Client client) {
        return transactions.call(() -> {
            Verdict verdict = redeemer.check(
                    new PresentedSecret.ByToken(redeemer.wasIssued(AGAIN, token) ? AGAIN : AFTER_RESET, token));
            if (verdict instanceof Verdict.Right right) {
                changes.announce(
                        right.account(),
                        Actor.owner(right.account(), client),
                        Effects.of(Action.RECOVERY_ADDRESS_CONFIRMED));
            }
            return verdict;
        });
    }

    public boolean awaitsConfirmation(Account account) {
        return trust.of(account).recoveryAddressSuspended();
    }

    private void mail(Account account, @Nullable SecretSpec spec, MailRequest request, SecretSpec link) {
        issuer.mailWithLink(
                account,
                spec,
                request,
                new SecretIssuer.AddedLink(
                        Topic.CONFIRM_RECOVERY_ADDRESS, link, account.contact().recoveryEmail()));
    }
}
