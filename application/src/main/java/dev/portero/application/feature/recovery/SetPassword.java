package dev.portero.application.feature.recovery;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.keyfile.RecoveryLinks;
import dev.portero.application.mail.Topic;
import dev.portero.application.password.Lockouts;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.password.PasswordHash;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Client;
import java.util.function.UnaryOperator;

/** Sets a password for whoever shows a mailed secret, and shuts out everyone who could sign in before. */
public final class SetPassword {
    /** What the secret was mailed for. */
    public enum Occasion {
        RESET,
        /** An invitation or a claim, which gives an unverified account its first owner. */
        HANDOVER
    }

    private final Transactions transactions;
    private final AccountChanges changes;
    private final SecretRedeemer redeemer;
    private final PasswordHasher hasher;
    private final Lockouts lockouts;
    private final RecoveryLinks recoveryLinks;
    private final boolean keepsRecoveryAddress;

    SetPassword(
            Transactions transactions,
            AccountChanges changes,
            SecretRedeemer redeemer,
            PasswordHasher hasher,
            Lockouts lockouts,
            RecoveryLinks recoveryLinks,
            boolean keepsRecoveryAddress) {
        this.transactions = transactions;
        this.changes = changes;
        this.redeemer = redeemer;
        this.hasher = hasher;
        this.lockouts = lockouts;
        this.recoveryLinks = recoveryLinks;
        this.keepsRecoveryAddress = keepsRecoveryAddress;
    }

    /** {@code further} changes more of the account, before it gets the password. */
    public Verdict byMailedSecret(
            PresentedSecret claim,
            NewPassword password,
            UnaryOperator<Account> further,
            Client client,
            Occasion occasion) {
        // Checked first, so that a wrong secret costs no hash and an overloaded hasher spends no secret.
        if (transactions.call(() -> redeemer.check(claim, client)) instanceof Verdict.Miss miss) {
            return miss;
        }
        PasswordHash hash = hasher.hash(password.password());
        return transactions.call(() -> {
            Verdict verdict = redeemer.redeem(claim, client);
            if (!(verdict instanceof Verdict.Right right)) {
                return verdict;
            }
            Account before = right.account();
            Account kept = keepsRecoveryAddress ? before : before.withoutRecoveryAddress(changes.now());
            Account account = further.apply(kept).resetPassword(hash, changes.now());
            lockouts.clear(Lockouts.subjectOf(account.id()));
            // On an account that is in use, any link that sets the password is a reset, an old invitation too.
            Actor owner = Actor.owner(account, client);
            if (occasion == Occasion.HANDOVER && !before.standing().isVerified()) {
                changes.save(account, owner, Effects.of(Action.ADDRESS_VERIFIED).under(RevocationRule.HANDOVER));
            } else if (account.contact().recoveryEmail() == null) {
                changes.save(account, owner, Effects.of(Action.PASSWORD_RESET).telling(Topic.PASSWORD_CHANGED));
            } else {
                changes.save(account, owner, Effects.of(Action.PASSWORD_RESET));
                recoveryLinks.tellOfReset(account, client);
            }
            return new Verdict.Right(account, right.sentTo());
        });
    }
}
