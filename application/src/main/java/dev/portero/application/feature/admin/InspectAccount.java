package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.password.Lockouts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.password.Lockout;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One account as an administrator needs to see it. */
public final class InspectAccount {
    public record Inspection(Account account, @Nullable Instant lockedUntil) {}

    private final Accounts accounts;
    private final Lockouts lockouts;
    private final Clock clock;

    InspectAccount(Accounts accounts, Lockouts lockouts, Clock clock) {
        this.accounts = accounts;
        this.lockouts = lockouts;
        this.clock = clock;
    }

    public Optional<Inspection> inspect(AccountId id) {
        Lockout lockout = lockouts.find(Lockouts.subjectOf(id));
        return accounts.find(id)
                .map(account -> new Inspection(
                        account, lockout.remaining(clock.instant()).isPresent() ? lockout.lockedUntil() : null));
    }
}
