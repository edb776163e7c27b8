package dev.portero.application.feature.profile;

import dev.portero.application.audit.Actor;
import dev.portero.application.code.Guesses;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.ownership.AddressChanges;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.trust.LinkProof;
import dev.portero.application.feature.trust.LinkProofs;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.feature.trust.TrustFeature;
import dev.portero.application.session.Caller;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.Trust;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves the account to the address that the secret was mailed to. */
public final class ConfirmAddressChange {

    public sealed interface ByLink {}

    public sealed interface Result extends ByLink {}

    public record Changed(Account account) implements Result {}

    /** The verifier or the password is wrong. The link stays usable. */
    public record WrongProof() implements ByLink {}

    public record Locked(Duration remaining) implements ByLink {}

    public enum Failed implements Result {
        BAD_SECRET,
        EXPIRED,
        ADDRESS_TAKEN
    }

    private final Transactions transactions;
    private final SecretRedeemer redeemer;
    private final AddressChanges moves;
    private final TrustFeature trust;
    private final Guesses guesses;

    ConfirmAddressChange(
            Transactions transactions,
            SecretRedeemer redeemer,
            AddressChanges moves,
            TrustFeature trust,
            Guesses guesses) {
        this.transactions = transactions;
        this.redeemer = redeemer;
        this.moves = moves;
        this.trust = trust;
        this.guesses = guesses;
    }

    /** If the request names the new address, the link must have gone there. */
    public ByLink byLink(
            PresentedSecret.ByToken link, @Nullable EmailAddress expected, LinkProof proof, Client client) {
        return switch (trust.proofs().check(proof, LinkRequests.Kind.ADDRESS_CHANGE, () -> accountOf(link), client)) {
            case LinkProofs.Locked(Duration remaining) -> new Locked(remaining);
            case LinkProofs.Ready ready ->
                transactions.<ByLink>call(() -> switch (redeemer.check(link)) {
                    case Verdict.Miss miss -> failureOf(miss);
                    case Verdict.Right right
                    when expected != null && !expected.equals(right.sentTo()) -> Failed.BAD_SECRET;
                    case Verdict.Right right ->
                        ready.evidence()
                                .apply(right.account())
                                .applyTo(trust.store().of(right.account()))
                                .<ByLink>map(after -> move(right, known -> after, client))
                                .orElseGet(WrongProof::new);
                });
        };
    }

    /** A code is short, so whoever has only a token must not get to guess at it. */
    public Result byCode(OwnerProof proof, SecretSpec spec, Secret code) {
        Caller caller = proof.caller();
        return transactions.<Result>call(() -> switch (redeemer.check(
                new PresentedSecret.ByAccount(caller.account(), spec, code), caller.client())) {
            case Verdict.Miss miss -> failureOf(miss);
            case Verdict.Right right -> move(right, UnaryOperator.identity(), caller.client());
        });
    }

    private Result move(Verdict.Right secret, UnaryOperator<Trust> trusting, Client client) {
        guesses.noteProved(secret.sentTo());
        Optional<Account> moved = moves.move(secret.account(), secret.sentTo(), Actor.owner(secret.account(), client));
        moved.ifPresent(account -> trust.store().update(account, trusting));
        return moved.<Result>map(Changed::new).orElse(Failed.ADDRESS_TAKEN);
    }

    private Optional<Account> accountOf(PresentedSecret.ByToken link) {
        return transactions.call(() ->
                redeemer.check(link) instanceof Verdict.Right right ? Optional.of(right.account()) : Optional.empty());
    }

    private static Failed failureOf(Verdict.Miss miss) {
        return miss == Verdict.Miss.EXPIRED ? Failed.EXPIRED : Failed.BAD_SECRET;
    }
}
