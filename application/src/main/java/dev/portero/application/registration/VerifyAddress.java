package dev.portero.application.registration;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.Claim;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.ownership.Doubts;
import dev.portero.application.recovery.SetPassword;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Name;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Follows a link that signing up mailed. */
public final class VerifyAddress {
    public sealed interface Result {}

    public record Verified(Account account) implements Result {}

    /** The account is contested. The link stays usable, for {@link #claim}. */
    public record PasswordNeeded() implements Result {}

    public record Missed(Verdict.Miss miss) implements Result {}

    private final Transactions transactions;
    private final AccountChanges changes;
    private final VerificationLinks links;
    private final SecretRedeemer redeemer;
    private final SetPassword setPassword;
    private final Doubts doubts;

    VerifyAddress(
            Transactions transactions,
            AccountChanges changes,
            VerificationLinks links,
            SecretRedeemer redeemer,
            SetPassword setPassword,
            Doubts doubts) {
        this.transactions = transactions;
        this.changes = changes;
        this.links = links;
        this.redeemer = redeemer;
        this.setPassword = setPassword;
        this.doubts = doubts;
    }

    public Result verify(Secret token, Client client) {
        return transactions.<Result>call(() -> switch (redeemer.check(links.claimOf(token))) {
            case Verdict.Miss miss -> new Missed(miss);
            case Verdict.Right right when links.isContested(right.account()) -> new PasswordNeeded();
            case Verdict.Right(Account account, EmailAddress sentTo) -> {
                doubts.noteOpenedLink(account, Action.REGISTERED, client);
                yield new Verified(changes.save(
                        account.verify(changes.now()),
                        Actor.owner(account, client),
                        Effects.of(Action.ADDRESS_VERIFIED).voiding(VerificationLinks.PURPOSES)));
            }
        });
    }

    /** Verifies a contested account, with the password and the name that the reader of its mailbox chooses. */
    public Verdict claim(Secret token, NewPassword password, @Nullable Name name, Client client) {
        UnaryOperator<Account> naming = account ->
                name == null ? account : account.with(account.profile().rename(name), changes.now());
        return transactions
                .call(() -> claimOnContested(token))
                .map(claim -> setPassword.byMailedSecret(
                        claim, password, naming, client, Effects.of(Action.ADDRESS_VERIFIED)))
                .orElse(Verdict.Miss.WRONG);
    }

    /** The link of any other account must not serve as a reset. */
    private Optional<Claim.ByToken> claimOnContested(Secret token) {
        return Optional.of(links.claimOf(token))
                .filter(claim ->
                        !(redeemer.check(claim) instanceof Verdict.Right right) || links.isContested(right.account()));
    }
}
