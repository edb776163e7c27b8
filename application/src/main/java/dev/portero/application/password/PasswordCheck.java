package dev.portero.application.password;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.secret.Digests;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.password.Lockout;
import dev.portero.domain.password.LockoutPolicy;
import dev.portero.domain.password.Password;
import dev.portero.domain.password.PasswordHash;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a password under the lockout.
 *
 * <p>The hash runs outside any transaction. The verdict is given afterwards, under a lock and against the count as it
 * is by then, so parallel attempts behave as if they came one by one.
 */
public final class PasswordCheck {
    /** An idle count is dropped at last, since addresses without an account would fill the table. */
    private static final Duration MEMORY = Duration.ofDays(90);

    public record Attempt(EmailAddress email, Password password, Disclosure disclosure, Client client) {}

    private final Transactions transactions;
    private final Transactions evenlyPaced;
    private final Accounts accounts;
    private final AccountWriter writer;
    private final Lockouts lockouts;
    private final LockoutPolicy policy;
    private final PasswordHasher hasher;
    private final Digests digests;
    private final Audit audit;
    private final Clock clock;

    public PasswordCheck(
            Transactions transactions,
            Transactions evenlyPaced,
            Accounts accounts,
            AccountWriter writer,
            Lockouts lockouts,
            LockoutPolicy policy,
            PasswordHasher hasher,
            Digests digests,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.evenlyPaced = evenlyPaced;
        this.accounts = accounts;
        this.writer = writer;
        this.lockouts = lockouts;
        this.policy = policy;
        this.hasher = hasher;
        this.digests = digests;
        this.audit = audit;
        this.clock = clock;
    }

    /** {@code onRight} gets the locked account, inside the transaction that clears the count. */
    public <T> T check(Attempt attempt, Function<Account, T> onRight, Function<PasswordFailure, T> onFailure) {
        Optional<Account> seen = accounts.find(attempt.email());
        String subject = seen.map(account -> Lockouts.subjectOf(account.id()))
                .orElseGet(
                        () -> digests.of("lockout", attempt.email().canonical()).value());
        boolean counted = seen.isPresent() || attempt.disclosure() == Disclosure.CONCEAL;
        Optional<Duration> locked = counted ? lockouts.find(subject).remaining(clock.instant()) : Optional.empty();
        if (locked.isPresent()) {
            return onFailure.apply(new PasswordFailure.Locked(locked.get()));
        }

        PasswordHash hash = hashOf(seen);
        boolean right = hasher.matches(attempt.password(), hash);
        if (!counted) {
            return onFailure.apply(new PasswordFailure.Wrong(OptionalInt.empty()));
        }
        PasswordHash upgrade =
                right && hash != null && hasher.isOutdated(hash) ? hasher.hash(attempt.password()) : null;

        // Counting a failure takes longer for an account than for an address without one.
        Transactions judging = !right && attempt.disclosure() == Disclosure.CONCEAL ? evenlyPaced : transactions;
        Optional<T> outcome = judging.call(() -> {
            Optional<Account> account = accounts.lock(attempt.email());
            if (!Objects.equals(hash, hashOf(account))) {
                return Optional.empty();
            }
            // An account's own lock already puts its attempts in a line.
            Lockout lockout = right ? lockouts.find(subject) : lockouts.lock(subject);
            Optional<Duration> remaining = lockout.remaining(clock.instant());
            if (remaining.isPresent()) {
                return Optional.of(onFailure.apply(new PasswordFailure.Locked(remaining.get())));
            }
            if (!right) {
                return Optional.of(onFailure.apply(count(attempt, account, subject, lockout)));
            }
            if (!lockout.equals(Lockout.CLEAR)) {
                lockouts.clear(subject);
            }
            return Optional.of(onRight.apply(rehashed(account.orElseThrow(), upgrade)));
        });
        // The stored hash changed while this one was computed, so the comparison says nothing.
        return outcome.orElseGet(() -> check(attempt, onRight, onFailure));
    }

    private PasswordFailure count(Attempt attempt, Optional<Account> account, String subject, Lockout before) {
        Instant now = clock.instant();
        Lockout after = before.fail(policy, now);
        lockouts.save(subject, after, now.plus(policy.duration()).plus(MEMORY));
        Optional<Duration> locked = after.remaining(now);
        audit.record(
                locked.isPresent() ? Action.LOCKED_OUT : Action.SIGN_IN_FAILED,
                account.map(Account::id).orElse(null),
                new Actor(null, attempt.client()),
                Proof.PASSWORD.label());
        if (locked.isPresent()) {
            return new PasswordFailure.Locked(locked.get());
        }
        return new PasswordFailure.Wrong(
                attempt.disclosure() == Disclosure.REVEAL
                        ? OptionalInt.of(after.attemptsLeft(policy))
                        : OptionalInt.empty());
    }

    private Account rehashed(Account account, @Nullable PasswordHash upgrade) {
        if (upgrade == null) {
            return account;
        }
        Account upgraded = account.with(account.credentials().withPassword(upgrade), account.updatedAt());
        writer.save(upgraded);
        return upgraded;
    }

    private static @Nullable PasswordHash hashOf(Optional<Account> account) {
        return account.map(found -> found.credentials().password()).orElse(null);
    }
}
