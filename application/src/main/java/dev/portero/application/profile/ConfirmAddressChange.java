package dev.portero.application.profile;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.code.Claim;
import dev.portero.application.code.Guesses;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.ownership.Doubts;
import dev.portero.application.ownership.Moves;
import dev.portero.application.ownership.OwnerProof;
import dev.portero.application.session.Caller;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Moves the account to the address that the secret was mailed to. */
public final class ConfirmAddressChange {

    public sealed interface Result {}

    public record Changed(Account account) implements Result {}

    public enum Failed implements Result {
        BAD_SECRET,
        EXPIRED,
        ADDRESS_TAKEN
    }

    private final Transactions transactions;
    private final SecretRedeemer redeemer;
    private final Moves moves;
    private final Doubts doubts;
    private final Guesses guesses;

    ConfirmAddressChange(
            Transactions transactions, SecretRedeemer redeemer, Moves moves, Doubts doubts, Guesses guesses) {
        this.transactions = transactions;
        this.redeemer = redeemer;
        this.moves = moves;
        this.doubts = doubts;
        this.guesses = guesses;
    }

    /** The link was asked for with a proof. If the request names the new address, the link must have gone there. */
    public Result byLink(Claim.ByToken link, @Nullable EmailAddress expected, Client client) {
        return confirm(link, expected, client);
    }

    /** A code is short, so whoever has only a token must not get to guess at it. */
    public Result byCode(OwnerProof proof, SecretSpec spec, Secret code) {
        Caller caller = proof.caller();
        return confirm(new Claim.ByAccount(caller.account(), spec, code), null, caller.client());
    }

    private Result confirm(Claim claim, @Nullable EmailAddress expected, Client client) {
        return transactions.<Result>call(() -> {
            Verdict verdict = redeemer.check(claim, client);
            if (verdict == Verdict.Miss.EXPIRED) {
                return Failed.EXPIRED;
            }
            if (!(verdict instanceof Verdict.Right(Account before, EmailAddress email))
                    || (expected != null && !expected.equals(email))) {
                return Failed.BAD_SECRET;
            }
            guesses.noteProved(email);
            Optional<Account> moved = moves.move(before, email, Actor.owner(before, client));
            if (claim instanceof Claim.ByToken) {
                moved.ifPresent(account -> doubts.noteOpenedLink(account, Action.SIGNED_IN, client));
            }
            return moved.<Result>map(Changed::new).orElse(Failed.ADDRESS_TAKEN);
        });
    }
}
