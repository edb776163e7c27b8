package dev.portero.application.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Audit;
import dev.portero.application.code.Claim;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Clock;

/** Follows the link that registration mailed. */
public final class VerifyAddress {
    private final Transactions transactions;
    private final Accounts accounts;
    private final SecretRedeemer redeemer;
    private final Audit audit;
    private final Clock clock;

    public VerifyAddress(
            Transactions transactions, Accounts accounts, SecretRedeemer redeemer, Audit audit, Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.redeemer = redeemer;
        this.audit = audit;
        this.clock = clock;
    }

    public Verdict verify(Secret token, Client client) {
        return transactions.call(() -> {
            Verdict verdict = redeemer.redeem(new Claim.ByToken(Links.VERIFICATION, token));
            if (!(verdict instanceof Verdict.Right right)) {
                return verdict;
            }
            Account verified = right.account().verify(clock.instant());
            accounts.save(verified);
            audit.record(Action.ADDRESS_VERIFIED, verified, client);
            return new Verdict.Right(verified, right.sentTo());
        });
    }
}
