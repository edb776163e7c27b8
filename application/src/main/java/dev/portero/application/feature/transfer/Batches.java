package dev.portero.application.feature.transfer;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.account.Accounts;
import dev.portero.application.account.UniqueValues;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.feature.ownership.RetiredIdentifiers;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.provider.Identities;
import dev.portero.application.store.Unavailable;
import dev.portero.application.transfer.Newcomer;
import dev.portero.application.transfer.SourceRow;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Judges the rows of an import against the stored accounts, a batch at a time, and stores those that are new. */
final class Batches {
    private final Accounts accounts;
    private final AccountWriter writer;
    private final PendingSignUps signUps;
    private final RetiredIdentifiers retired;
    private final Secrets secrets;
    private final Identities identities;
    private final TrustStore trust;

    Batches(
            Accounts accounts,
            AccountWriter writer,
            PendingSignUps signUps,
            RetiredIdentifiers retired,
            Secrets secrets,
            Identities identities,
            TrustStore trust) {
        this.accounts = accounts;
        this.writer = writer;
        this.signUps = signUps;
        this.retired = retired;
        this.secrets = secrets;
        this.identities = identities;
        this.trust = trust;
    }

    /** Writes nothing. */
    List<Fate> foresee(List<SourceRow> rows, ImportAccounts.Deleted deleted) {
        UniqueValues wanted = Holders.wantedBy(rows);
        List<Account> holders = new ArrayList<>(accounts.findHolders(wanted));
        holders.removeAll(yielding(holders, rows));
        return judge(rows, holders, gone(wanted, deleted));
    }

    List<Fate> store(List<SourceRow> rows, ImportAccounts.Deleted deleted, Actor actor) {
        UniqueValues wanted = Holders.wantedBy(rows);
        List<Account> holders = accounts.lockHolders(wanted);
        RetiredIdentifiers.Gone gone = gone(wanted, deleted);
        List<Account> yielding = yielding(holders, rows);
        if (!yielding.isEmpty()) {
            Set<EmailAddress> claimed = yielding.stream().map(Account::email).collect(Collectors.toSet());
            List<Account> staying = holders.stream()
                    .filter(holder -> !claimed.contains(holder.email()))
                    .toList();
            admitted(judge(rows, staying, gone)).stream()
                    .map(newcomer -> newcomer.contact().email())
                    .filter(claimed::contains)
                    .forEach(email -> signUps.release(email, actor));
            holders = accounts.findHolders(wanted);
        }
        List<Fate> fates = judge(rows, holders, gone);
        add(admitted(fates), yielding.stream().map(Account::id).collect(Collectors.toSet()));
        return fates;
    }

    /** The unverified sign-ups that have a row's address, but for those that the row was exported from. */
    private List<Account> yielding(List<Account> holders, List<SourceRow> rows) {
        Map<EmailAddress, Newcomer> byAddress = new HashMap<>();
        for (SourceRow row : rows) {
            if (row instanceof SourceRow.Parsed parsed) {
                byAddress.put(parsed.newcomer().contact().email(), parsed.newcomer());
            }
        }
        return holders.stream()
                .filter(holder -> {
                    Newcomer row = byAddress.get(holder.email());
                    return row != null && !isSame(row, holder) && signUps.includes(holder);
                })
                .toList();
    }

    private static boolean isSame(Newcomer row, Account holder) {
        return row.createdAt().equals(holder.createdAt())
                && Objects.equals(
                        row.credentials().password(), holder.credentials().password());
    }

    private RetiredIdentifiers.Gone gone(UniqueValues wanted, ImportAccounts.Deleted deleted) {
        return deleted == ImportAccounts.Deleted.RESTORE
                ? RetiredIdentifiers.Gone.NOTHING
                : retired.among(wanted.ids(), wanted.addresses());
    }

    private List<Fate> judge(List<SourceRow> rows, List<Account> holders, RetiredIdentifiers.Gone gone) {
        List<Account> all = new ArrayList<>(holders);
        all.addAll(accounts.findByExternalIds(Holders.externalIdsOf(rows)));
        return rows.stream()
                .map(new Holders(all, identities.holders(Holders.identitiesOf(rows)), gone)::judge)
                .toList();
    }

    private static List<Newcomer> admitted(List<Fate> fates) {
        return fates.stream()
                .filter(Fate.Admitted.class::isInstance)
                .map(fate -> ((Fate.Admitted) fate).newcomer())
                .toList();
    }

    private void add(List<Newcomer> admitted, Set<AccountId> released) {
        int withoutId = (int)
                admitted.stream().filter(newcomer -> newcomer.id() == null).count();
        long next = withoutId == 0 ? 0 : accounts.nextIds(withoutId).value();
        List<Account> added = new ArrayList<>();
        for (Newcomer newcomer : admitted) {
            AccountId id = newcomer.id();
            added.add(secrets.sealed(newcomer, id != null ? id : new AccountId(next++)));
        }
        writer.addAll(added.stream()
                .filter(account -> !released.contains(account.id()))
                .toList());
        for (Account account : added) {
            // Webhooks told of this id's deletion, so they must tell of its return.
            if (released.contains(account.id()) && writer.add(account).isPresent()) {
                throw new Unavailable("someone took an address of the file during the import; run it again", null);
            }
        }
        for (int i = 0; i < added.size(); i++) {
            trust.add(added.get(i).id(), DoubtNames.read(admitted.get(i).doubts()));
            for (LinkedIdentity link : admitted.get(i).identities()) {
                if (!identities.add(added.get(i).id(), link)) {
                    throw new Unavailable(
                            "someone linked an identity of the file during the import; run it again", null);
                }
            }
        }
        added.stream()
                .filter(account -> account.profile().externalId() != null)
                .findFirst()
                .ifPresent(this::requireExternalIdKept);
    }

    /** A database adapter that was written before there were external ids would lose them. */
    private void requireExternalIdKept(Account added) {
        if (accounts.find(added.id())
                .map(stored -> stored.profile().externalId())
                .isEmpty()) {
            throw new InvalidValue(
                    Flaw.MALFORMED, "the database adapter does not store external ids, and the file has some");
        }
    }
}
