package dev.portero.application.recovery;

import dev.portero.application.account.Accounts;
import dev.portero.application.code.Claim;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.password.Lockouts;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.password.PasswordHash;
import java.time.Clock;
import java.util.function.Consumer;

/** Sets a password for whoever shows a mailed secret, and shuts out everyone who had a way in before. */
public final class SetPassword {
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretRedeemer redeemer;
    private final PasswordHasher hasher;
    private final Lockouts lockouts;
    private final Revoker revoker;
    private final Clock clock;

    public SetPassword(
            Transactions transactions,
            Accounts accounts,
            SecretRedeemer redeemer,
            PasswordHasher hasher,
            Lockouts lockouts,
            Revoker revoker,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.redeemer = redeemer;
        this.hasher = hasher;
        this.lockouts = lockouts;
        this.revoker = revoker;
        this.clock = clock;
    }

    /** {@code then} runs in the transaction that stores the password. */
    public Verdict byMailedSecret(Claim claim, NewPassword password, Consumer<Account> then) {
        // Checked first, so that a wrong secret costs no hash and an overloaded hasher spends no secret.
        if (transactions.call(() -> redeemer.check(claim)) instanceof Verdict.Miss miss) {
            return miss;
        }
        PasswordHash hash = hasher.hash(password.password());
        return transactions.call(() -> {
            Verdict verdict = redeemer.redeem(claim);
            if (!(verdict instanceof Verdict.Right right)) {
                return verdict;
            }
            Account account = right.account().resetPassword(hash, clock.instant());
            accounts.save(account);
            lockouts.clear(Lockouts.subjectOf(account.id()));
            revoker.everything(account.id());
            then.accept(account);
            return new Verdict.Right(account, right.sentTo());
        });
    }
}
