package dev.portero.application.feature.standing;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.application.store.Transactions;
import dev.portero.application.store.Unavailable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.StandingKey;
import dev.portero.domain.value.Secret;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keys for scripts. A key says whose it is, and is no {@link Caller}, so no use case that changes an account can take one. */
public final class ApiKeys {
    private static final Logger LOG = System.getLogger(ApiKeys.class.getName());
    private static final int MAX_PER_ACCOUNT = 50;

    public sealed interface Result {}

    /** The secret is shown this once. */
    public record Created(StandingKey key, Secret secret) implements Result {}

    public enum Refused implements Result {
        TOO_MANY,
        ALREADY_EXPIRED
    }

    public record Holder(Account account, StandingKey key) {}

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final Clock clock;
    private final StandingKeySet ring;

    ApiKeys(Transactions transactions, Accounts accounts, AccountChanges changes, Clock clock, StandingKeySet ring) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.clock = clock;
        this.ring = ring;
    }

    public List<StandingKey> of(AccountId account) {
        return ring.of(account);
    }

    public Result create(OwnerProof proof, String name, @Nullable Instant expiresAt) {
        if (expiresAt != null && !clock.instant().isBefore(expiresAt)) {
            return Refused.ALREADY_EXPIRED;
        }
        return changes.<Result>ofCaller(proof.caller(), account -> {
            if (of(account.id()).size() >= MAX_PER_ACCOUNT) {
                return Refused.TOO_MANY;
            }
            StandingKeySet.Made made = ring.add(account, name, expiresAt);
            changes.announce(
                    account,
                    proof.caller().actor(),
                    Effects.of(Action.API_KEY_CREATED, made.key().id()).telling(Topic.API_KEY_CREATED));
            return new Created(made.key(), made.secret());
        });
    }

    public Optional<StandingKey> end(Caller caller, String id) {
        return ring.end(caller, id, Action.API_KEY_ENDED);
    }

    public Optional<Holder> holder(Secret secret) {
        Optional<Holder> holder = ring.find(secret)
                .flatMap(key -> accounts.find(key.account())
                        .filter(account -> account.standing().refusal().isEmpty())
                        .map(account -> new Holder(account, key)));
        holder.map(Holder::key).filter(ring::isUseWorthNoting).ifPresent(this::noteUse);
        return holder;
    }

    /** A check is worth more than its date, so it goes on while the database takes no writes. */
    private void noteUse(StandingKey key) {
        try {
            transactions.run(() -> ring.noteUse(key));
        } catch (Unavailable e) {
            LOG.log(Level.DEBUG, "The last use of an API key was not stored", e);
        }
    }
}
