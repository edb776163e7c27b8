package dev.portero.application.code;

import dev.portero.application.account.Accounts;
import dev.portero.application.limit.Quota;
import dev.portero.application.limit.Tallies;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.code.OneTimeSecret;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Judges one-time secrets. A miss is a result, not an exception, so that the transaction commits the wrong try. */
public final class SecretRedeemer {
    /** Asking for new codes must not buy unlimited guesses. */
    private static final int WRONG_TRIES_PER_HOUR = 15;

    private final Accounts accounts;
    private final SecretStore store;
    private final Quota wrongTries;
    private final Digests digests;
    private final Clock clock;

    public SecretRedeemer(Accounts accounts, SecretStore store, Tallies tallies, Digests digests, Clock clock) {
        this.accounts = accounts;
        this.store = store;
        this.wrongTries = new Quota(tallies, WRONG_TRIES_PER_HOUR, Duration.ofHours(1));
        this.digests = digests;
        this.clock = clock;
    }

    /** Spends a right secret. */
    public Verdict redeem(Claim claim) {
        return judge(claim, store::spend);
    }

    /** Leaves a right secret usable. A wrong one counts all the same. */
    public Verdict check(Claim claim) {
        return judge(claim, secret -> true);
    }

    /**
     * Judges a code that is not stored here, such as an authenticator app's, under the same limits. The live secret of
     * {@code step} counts the wrong tries and is spent by a right one; the hourly count is that of signing in.
     */
    public Verdict redeemWith(Account account, SecretSpec step, BooleanSupplier isRight) {
        return live(account.id(), step)
                .map(stored -> guess(account, stored, Purpose.SIGN_IN, isRight, store::spend))
                .orElse(Verdict.Miss.NONE_LIVE);
    }

    public boolean hasLive(AccountId account, SecretSpec spec) {
        return live(account, spec).isPresent();
    }

    private Optional<OneTimeSecret> live(AccountId account, SecretSpec spec) {
        return store.find(account, spec.purpose())
                .filter(secret -> secret.scope().equals(spec.scope()) && secret.isLive(clock.instant()));
    }

    private Verdict judge(Claim claim, Predicate<OneTimeSecret> take) {
        Optional<Account> holder = switch (claim) {
            case Claim.ByAccount by -> accounts.lock(by.account());
            case Claim.ByAddress by -> accounts.lock(by.email());
            case Claim.ByToken by ->
                store.find(SecretDigests.ofToken(digests, by.spec(), by.secret()))
                        .flatMap(secret -> accounts.lock(secret.account()));
        };
        if (holder.isEmpty()) {
            return Verdict.Miss.WRONG;
        }
        return store.find(holder.get().id(), claim.spec().purpose())
                .map(stored -> compare(holder.get(), stored, claim, take))
                .orElse(Verdict.Miss.NONE_LIVE);
    }

    private Verdict compare(Account account, OneTimeSecret stored, Claim claim, Predicate<OneTimeSecret> take) {
        boolean live = stored.isLive(clock.instant());
        boolean matches =
                stored.digest().matches(SecretDigests.of(digests, account.id(), claim.spec(), claim.secret()));
        if (stored.shape().isGuessable()) {
            return live ? guess(account, stored, stored.purpose(), () -> matches, take) : Verdict.Miss.NONE_LIVE;
        }
        if (!live) {
            return matches ? Verdict.Miss.EXPIRED : Verdict.Miss.NONE_LIVE;
        }
        return matches ? taken(account, stored, take) : Verdict.Miss.WRONG;
    }

    private Verdict guess(
            Account account,
            OneTimeSecret stored,
            Purpose budget,
            BooleanSupplier isRight,
            Predicate<OneTimeSecret> take) {
        Instant now = clock.instant();
        String subject = budget + " " + account.id();
        if (wrongTries.exhausted(subject, now).isPresent()) {
            return Verdict.Miss.NONE_LIVE;
        }
        if (isRight.getAsBoolean()) {
            return taken(account, stored, take);
        }
        store.put(stored.missed());
        wrongTries.use(subject, now);
        return Verdict.Miss.WRONG;
    }

    private static Verdict taken(Account account, OneTimeSecret stored, Predicate<OneTimeSecret> take) {
        return take.test(stored) ? new Verdict.Right(account, stored.sentTo()) : Verdict.Miss.NONE_LIVE;
    }
}
