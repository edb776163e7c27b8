package dev.portero.application.feature.transfer;

import dev.portero.application.account.AccountQuery;
import dev.portero.application.account.Accounts;
import dev.portero.application.feature.ownership.RetiredIdentifiers;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.provider.Identities;
import dev.portero.application.transfer.Exported;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.trust.Trust;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Hands over every account by rising id, a page at a time, so that it holds neither much memory nor a lock. */
public final class ExportAccounts {
    private static final int PAGE = 1000;

    private final Accounts accounts;
    private final Identities identities;
    private final TrustStore trust;
    private final RetiredIdentifiers retired;

    ExportAccounts(Accounts accounts, Identities identities, TrustStore trust, RetiredIdentifiers retired) {
        this.accounts = accounts;
        this.identities = identities;
        this.trust = trust;
        this.retired = retired;
    }

    /** Returns how many there were. */
    public long exportTo(Consumer<Exported> sink) {
        long count = 0;
        for (List<Account> page = accounts.inOrder(null, PAGE);
                !page.isEmpty();
                page = accounts.inOrder(page.getLast().id(), PAGE)) {
            Map<AccountId, List<LinkedIdentity>> links =
                    identities.of(page.stream().map(Account::id).toList());
            Map<AccountId, Trust> trusted = trust.of(page);
            page.forEach(account -> sink.accept(new Exported(
                    account,
                    links.getOrDefault(account.id(), List.of()),
                    DoubtNames.of(trusted.getOrDefault(account.id(), Trust.FULL)))));
            count += page.size();
        }
        return count;
    }

    /** The ids of deleted accounts among the thousand after the newest. A database that imports the export gives those out again. */
    public Set<AccountId> idsAtRisk() {
        long newest = accounts.page(new AccountQuery(null, null, 1)).stream()
                .mapToLong(account -> account.id().value())
                .max()
                .orElse(0);
        return retired.among(
                        LongStream.rangeClosed(newest + 1, newest + PAGE)
                                .mapToObj(AccountId::new)
                                .toList(),
                        List.of())
                .ids();
    }
}
