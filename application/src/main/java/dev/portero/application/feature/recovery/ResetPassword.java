package dev.portero.application.feature.recovery;

import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.ResetLinks;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.store.Transactions;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import java.util.function.UnaryOperator;

/** Finishes a reset. */
public final class ResetPassword {
    private final Transactions transactions;
    private final SecretRedeemer redeemer;
    private final SetPassword setPassword;

    ResetPassword(Transactions transactions, SecretRedeemer redeemer, SetPassword setPassword) {
        this.transactions = transactions;
        this.redeemer = redeemer;
        this.setPassword = setPassword;
    }

    /** Lets a frontend check the code before it asks for the new password. */
    public Verdict check(PresentedSecret claim, Client client) {
        return transactions.call(() -> redeemer.check(ResetLinks.resolve(claim, redeemer), client));
    }

    public Verdict reset(PresentedSecret claim, NewPassword password, Client client) {
        return setPassword.byMailedSecret(
                ResetLinks.resolve(claim, redeemer),
                password,
                UnaryOperator.identity(),
                client,
                SetPassword.Occasion.RESET);
    }
}
