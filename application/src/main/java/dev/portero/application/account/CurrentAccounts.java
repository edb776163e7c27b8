package dev.portero.application.account;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the stored accounts as they stand now, so that a block ends on time for every use case. */
public final class CurrentAccounts extends ForwardingAccounts {
    private final Clock clock;

    public CurrentAccounts(Accounts stored, Clock clock) {
        super(stored);
        this.clock = clock;
    }

    @Override
    public Optional<Account> find(AccountId id) {
        return stored.find(id).map(this::current);
    }

    @Override
    public Optional<Account> find(EmailAddress email) {
        return stored.find(email).map(this::current);
    }

    @Override
    public Optional<Account> lock(AccountId id) {
        return stored.lock(id).map(this::current);
    }

    @Override
    public Optional<Account> lock(EmailAddress email) {
        return stored.lock(email).map(this::current);
    }

    @Override
    public List<Account> page(AccountQuery query) {
        return current(stored.page(query));
    }

    @Override
    public List<Account> findHolders(UniqueValues values) {
        return current(stored.findHolders(values));
    }

    @Override
    public List<Account> lockHolders(UniqueValues values) {
        return current(stored.lockHolders(values));
    }

    @Override
    public List<Account> findByExternalIds(List<String> externalIds) {
        return current(stored.findByExternalIds(externalIds));
    }

    @Override
    public List<Account> inOrder(@Nullable AccountId after, int limit) {
        return current(stored.inOrder(after, limit));
    }

    private List<Account> current(List<Account> accounts) {
        return accounts.stream().map(this::current).toList();
    }

    private Account current(Account account) {
        return account.standing().blockedUntil() == null
                ? account
                : account.with(account.standing().asOf(clock.instant()), account.updatedAt());
    }
}
