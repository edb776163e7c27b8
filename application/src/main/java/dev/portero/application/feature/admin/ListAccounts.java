package dev.portero.application.feature.admin;

import dev.portero.application.account.AccountQuery;
import dev.portero.application.account.Accounts;
import dev.portero.application.store.Paged;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.EmailAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists accounts, newest first. */
public final class ListAccounts {

    private final Accounts accounts;

    ListAccounts(Accounts accounts) {
        this.accounts = accounts;
    }

    public List<Account> page(AccountQuery query) {
        return accounts.page(query);
    }

    public Optional<Account> find(EmailAddress email) {
        return accounts.find(email);
    }

    /** Read as the stream goes. */
    public Stream<Account> all(@Nullable Approval approval) {
        return Paged.of(
                        page(new AccountQuery(approval, null, Paged.SIZE)),
                        last -> page(new AccountQuery(approval, last.id(), Paged.SIZE)))
                .flatMap(List::stream);
    }
}
