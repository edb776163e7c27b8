package dev.portero.application.feature.registration;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.recovery.SetPassword;
import dev.portero.application.feature.trust.LinkProof;
import dev.portero.application.feature.trust.LinkProofs;
import dev.portero.application.feature.trust.LinkRequests;
import dev.portero.application.feature.trust.TrustFeature;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Name;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.LinkEvidence;
import dev.portero.domain.trust.Trust;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows a link that signing up mailed. */
public final class VerifyAddress {
    public sealed interface Result {}

    public record Verified(Account account) implements Result {}

    /** Sign-ups with different passwords have voided both. The link stays usable, for {@link #claim}. */
    public record Contested() implements Result {}

    /** The verifier or the password is not the sign-up's. The link stays usable, for another try or for {@link #claim}. */
    public record WrongProof() implements Result {}

    public record Locked(Duration remaining) implements Result {}

    public record Missed(Verdict.Miss miss) implements Result {}

    private final Transactions transactions;
    private final AccountChanges changes;
    private final VerificationLinks links;
    private final SecretRedeemer redeemer;
    private final SetPassword setPassword;
    private final RepeatedSignUps repeats;
    private final TrustFeature trust;

    VerifyAddress(
            Transactions transactions,
            AccountChanges changes,
            VerificationLinks links,
            SecretRedeemer redeemer,
            SetPassword setPassword,
            RepeatedSignUps repeats,
            TrustFeature trust) {
        this.transactions = transactions;
        this.changes = changes;
        this.links = links;
        this.redeemer = redeemer;
        this.setPassword = setPassword;
        this.repeats = repeats;
        this.trust = trust;
    }

    public Result verify(Secret token, LinkProof proof, Client client) {
        return switch (trust.proofs().check(proof, LinkRequests.Kind.SIGN_UP, () -> accountOf(token), client)) {
            case LinkProofs.Locked(Duration remaining) -> new Locked(remaining);
            case LinkProofs.Ready ready ->
                transactions.<Result>call(() -> switch (redeemer.check(links.presented(token))) {
                    case Verdict.Miss miss -> new Missed(miss);
                    case Verdict.Right right when links.isContested(right.account()) -> new Contested();
                    case Verdict.Right right ->
                        verify(right.account(), ready.evidence().apply(right.account()), client);
                });
        };
    }

    /** Verifies the address for someone who did not sign up, and drops all that the other party set. */
    public Verdict claim(Secret token, NewPassword password, @Nullable Name name, Client client) {
        UnaryOperator<Account> taking = account -> {
            Account cleared = repeats.disown(account);
            return name == null ? cleared : cleared.with(cleared.profile().rename(name), changes.now());
        };
        return transactions
                .call(() -> claimable(token))
                .map(claim ->
                        setPassword.byMailedSecret(claim, password, taking, client, SetPassword.Occasion.HANDOVER))
                .orElse(Verdict.Miss.WRONG);
    }

    private Result verify(Account account, LinkEvidence evidence, Client client) {
        Optional<Trust> after = evidence.applyTo(trust.store().of(account));
        if (after.isEmpty()) {
            trust.requests().noteDisputed(account.id());
            return new WrongProof();
        }
        trust.store().update(account, before -> after.get());
        return new Verified(changes.save(
                account.verify(changes.now()), Actor.owner(account, client), Effects.of(Action.ADDRESS_VERIFIED)));
    }

    private Optional<Account> accountOf(Secret token) {
        return transactions.call(() -> redeemer.check(links.presented(token)) instanceof Verdict.Right right
                ? Optional.of(right.account())
                : Optional.empty());
    }

    /** A link sets a password only after {@link #verify} has refused it. */
    private Optional<PresentedSecret.ByToken> claimable(Secret token) {
        return Optional.of(links.presented(token))
                .filter(claim -> !(redeemer.check(claim) instanceof Verdict.Right right)
                        || links.isContested(right.account())
                        || trust.requests().isDisputed(right.account().id()));
    }
}
