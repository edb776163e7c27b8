package dev.portero.application.code;

import dev.portero.application.account.Accounts;
import dev.portero.application.limit.Quota;
import dev.portero.application.limit.Tallies;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.CodeJudgement;
import dev.portero.domain.code.GuessBudget;
import dev.portero.domain.code.OneTimeSecret;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Judges one-time secrets. A miss is a result, not an exception, so that the transaction commits the wrong try. */
public final class SecretRedeemer {
    /** Spreads a budget over hours, which gives the owner time to hear of it. */
    private static final int WRONG_TRIES_PER_HOUR = 15;

    private final Accounts accounts;
    private final SecretStore store;
    private final Quota wrongTries;
    private final Guesses guesses;
    private final Digests digests;
    private final Clock clock;

    public SecretRedeemer(
            Accounts accounts, SecretStore store, Tallies tallies, Guesses guesses, Digests digests, Clock clock) {
        this.accounts = accounts;
        this.store = store;
        this.wrongTries = new Quota(tallies, WRONG_TRIES_PER_HOUR, Duration.ofHours(1));
        this.guesses = guesses;
        this.digests = digests;
        this.clock = clock;
    }

    /** Spends a right secret. */
    public Verdict redeem(PresentedSecret claim, Client client) {
        return judge(claim, client, store::spend);
    }

    /** Leaves a right secret usable. A wrong one counts all the same. */
    public Verdict check(PresentedSecret claim, Client client) {
        return judge(claim, client, secret -> true);
    }

    /** Wrong tries at a token are not recorded, so it does not matter who sent it. */
    public Verdict check(PresentedSecret.ByToken claim) {
        return check(claim, Client.NONE);
    }

    /** Judges the code of the account's authenticator app. See {@link #redeemWith}. */
    public Verdict redeemAppCode(Account account, SecretSpec step, BooleanSupplier isRight, Client client) {
        return withinBudget(
                account,
                GuessBudget.Kind.AUTHENTICATOR_APP,
                account.email(),
                client,
                () -> redeemWith(account, step, isRight));
    }

    /**
     * Judges an answer that is not stored here. The live secret of {@code step} counts the wrong tries and is spent by a
     * right one; the hourly count is that of signing in.
     */
    public Verdict redeemWith(Account account, SecretSpec step, BooleanSupplier isRight) {
        return live(account.id(), step)
                .map(stored -> guess(account, stored, Purpose.SIGN_IN, isRight, store::spend))
                .orElse(Verdict.Miss.NONE_LIVE);
    }

    /** Whether this token is stored, live or not. */
    public boolean wasIssued(SecretSpec spec, Secret token) {
        return store.find(SecretDigests.ofToken(digests, spec, token)).isPresent();
    }

    public boolean hasLive(AccountId account, SecretSpec spec) {
        return live(account, spec).isPresent();
    }

    private Optional<OneTimeSecret> live(AccountId account, SecretSpec spec) {
        return store.find(account, spec.purpose())
                .filter(secret -> secret.scope().equals(spec.scope()) && secret.isLive(clock.instant()));
    }

    private Verdict judge(PresentedSecret claim, Client client, Predicate<OneTimeSecret> take) {
        Optional<Account> holder = switch (claim) {
            case PresentedSecret.ByAccount by -> accounts.lock(by.account());
            case PresentedSecret.ByAddress by -> accounts.lock(by.email());
            case PresentedSecret.ByToken by ->
                store.find(SecretDigests.ofToken(digests, by.spec(), by.secret()))
                        .flatMap(secret -> accounts.lock(secret.account()));
        };
        if (holder.isEmpty()) {
            return Verdict.Miss.WRONG;
        }
        return store.find(holder.get().id(), claim.spec().purpose())
                .map(stored -> compare(holder.get(), stored, claim, client, take))
                .orElse(Verdict.Miss.NONE_LIVE);
    }

    private Verdict compare(
            Account account,
            OneTimeSecret stored,
            PresentedSecret claim,
            Client client,
            Predicate<OneTimeSecret> take) {

        boolean matches =
                stored.digest().matches(SecretDigests.of(digests, account.id(), claim.spec(), claim.secret()));
        return switch (CodeJudgement.of(stored, claim.spec().scope(), matches, clock.instant())) {
            case RIGHT_TOKEN -> taken(account, stored, take);
            case GUESS ->
                withinBudget(
                        account,
                        Guesses.kindOf(stored.purpose()),
                        stored.sentTo(),
                        client,
                        () -> guess(account, stored, stored.purpose(), () -> matches, take));
            case WRONG -> Verdict.Miss.WRONG;
            case EXPIRED_TOKEN -> Verdict.Miss.EXPIRED;
            case NONE_LIVE -> Verdict.Miss.NONE_LIVE;
        };
    }

    private Verdict withinBudget(
            Account account, GuessBudget.Kind kind, EmailAddress sentTo, Client client, Supplier<Verdict> judging) {
        if (!guesses.allows(account, kind, sentTo)) {
            return Verdict.Miss.NONE_LIVE;
        }
        Verdict verdict = judging.get();
        if (verdict == Verdict.Miss.WRONG) {
            guesses.noteWrong(account, kind, sentTo, client);
        }
        return verdict;
    }

    private Verdict guess(
            Account account,
            OneTimeSecret stored,
            Purpose hourlyCount,
            BooleanSupplier isRight,
            Predicate<OneTimeSecret> take) {
        Instant now = clock.instant();
        String subject = hourlyCount + " " + account.id();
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
